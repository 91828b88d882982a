"""The exceptions of java.net."""

from device.java.io.errors import IOException
from device.os.exceptions import JavaException


class MalformedURLException(IOException, java="java.net."):
    """A text is not a URL."""


class URISyntaxException(JavaException, java="java.net."):
    """A text is not a URI."""


class UnknownHostException(IOException, java="java.net."):
    """A name cannot be resolved."""


class SocketException(IOException, java="java.net."):
    """A socket has failed."""


class ConnectException(SocketException, java="java.net."):
    """An address cannot be reached."""
