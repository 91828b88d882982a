"""java.net, on a device whose network is off, as in flight mode. Nothing here opens a socket."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "addresses": "URI URL URLDecoder URLEncoder",
        "connections": "HttpURLConnection InetAddress InetSocketAddress Socket URLConnection",
        "errors": "ConnectException MalformedURLException SocketException URISyntaxException UnknownHostException",
    },
)
