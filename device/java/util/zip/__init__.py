"""java.util.zip: checksums, zlib and gzip. Archives are not modelled."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "codecs": "Adler32 CRC32 DataFormatException Deflater Inflater",
        "streams": "DeflaterOutputStream GZIPInputStream GZIPOutputStream InflaterInputStream ZipException",
    },
)
