"""java.util.zip: checksums and zlib. Its streams and archives are not modelled."""

from device.java.util.zip.codecs import CRC32, Adler32, DataFormatException, Deflater, Inflater

__all__ = ["CRC32", "Adler32", "DataFormatException", "Deflater", "Inflater"]
