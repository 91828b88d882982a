"""java.io. Files are those of the device, never the host's. See docs/storage.md."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "data": "DataInputStream DataOutputStream",
        "errors": "EOFException FileNotFoundException IOException UTFDataFormatException UnsupportedEncodingException",
        "file": "File",
        "file_streams": "FileDescriptor FileInputStream FileOutputStream FileReader FileWriter RandomAccessFile",
        "inputs": "BufferedInputStream ByteArrayInputStream FilterInputStream InputStream PushbackInputStream",
        "outputs": "BufferedOutputStream ByteArrayOutputStream FilterOutputStream OutputStream",
        "printers": "PrintStream PrintWriter",
        "readers": "BufferedReader CharArrayReader InputStreamReader Reader StringReader",
        "writers": "BufferedWriter CharArrayWriter OutputStreamWriter StringWriter Writer",
    },
)
