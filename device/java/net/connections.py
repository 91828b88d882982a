"""Hosts, sockets and HTTP connections. Each attempt to reach one fails as it does in flight mode."""

from __future__ import annotations

import ipaddress
from typing import Any, NoReturn

from device.java.net.errors import ConnectException, SocketException, UnknownHostException
from device.java.text.formats import attribute
from device.java.util.elements import Printed, Value
from device.java.util.errors import non_null
from device.os.binding import ignored, java, java_class
from device.os.exceptions import IllegalArgumentException, RuntimeException
from device.os.runtime import current
from device.os.strict_mode import has_own_policy
from device.os.unsupported import stop_unsupported

DEFAULT_PORTS = {"http": 80, "https": 443, "ftp": 21, "file": -1, "jar": -1}


class NetworkOnMainThreadException(RuntimeException, java="android.os."):
    """The main thread has used the network."""


def _use_network() -> None:
    if current().name == "main" and not has_own_policy():
        raise NetworkOnMainThreadException


class InetAddress(Value):
    """Only a numeric address and localhost can be resolved."""

    @java()
    def __init__(self, name: str, address: ipaddress.IPv4Address | ipaddress.IPv6Address) -> None:
        self._name, self._address = name, address

    @staticmethod
    def get_by_name(host: str | None) -> InetAddress:
        if not host or host == "localhost":
            return InetAddress.get_loopback_address()
        try:
            return InetAddress("", ipaddress.ip_address(host.strip("[]")))
        except ValueError:
            _use_network()
        raise UnknownHostException(f'Unable to resolve host "{host}": No address associated with hostname')

    @staticmethod
    def get_all_by_name(host: str | None) -> list[InetAddress]:
        return [InetAddress.get_by_name(host)]

    @staticmethod
    def get_loopback_address() -> InetAddress:
        return InetAddress("localhost", ipaddress.IPv4Address("127.0.0.1"))

    get_local_host = get_loopback_address

    def get_host_address(self) -> str:
        return str(self._address)

    def get_host_name(self) -> str:
        return self._name or self.get_host_address()

    def get_address(self) -> bytes:
        return self._address.packed

    def is_loopback_address(self) -> bool:
        return self._address.is_loopback

    def equals(self, other: Any) -> bool:
        return isinstance(other, InetAddress) and other._address == self._address

    def hash_code(self) -> int:
        return int(self._address) & 0xFFFFFFFF

    def to_string(self) -> str:
        return f"{self._name}/{self._address}"


class InetSocketAddress(Printed):
    """A host and a port."""

    @java("<init>(String,int)", "<init>(InetAddress,int)")
    def __init__(self, host: Any, port: int) -> None:
        if not 0 <= port <= 0xFFFF:
            raise IllegalArgumentException(f"port out of range:{port}")
        self._host, self._port = non_null(host), port

    get_port = attribute("_port")[0]

    def get_address(self) -> InetAddress | None:
        try:
            return self._resolve()
        except UnknownHostException:
            return None

    def _resolve(self) -> InetAddress:
        return self._host if isinstance(self._host, InetAddress) else InetAddress.get_by_name(self._host)

    def is_unresolved(self) -> bool:
        return self.get_address() is None

    def get_host_name(self) -> str:
        return self._host if isinstance(self._host, str) else str(self._host.get_host_name())

    get_host_string = get_host_name

    def to_string(self) -> str:
        return f"{self.get_address() or self._host}:{self._port}"


class Socket:
    """It never connects."""

    _is_closed, _timeout = False, 0
    get_so_timeout, set_so_timeout = attribute("_timeout")
    set_keep_alive = set_tcp_no_delay = set_reuse_address = set_so_linger = ignored("it never connects")
    set_send_buffer_size = set_receive_buffer_size = ignored("it never connects")

    @java("<init>()", "<init>(String,int)", "<init>(InetAddress,int)")
    def __init__(self, host: Any = None, port: int | None = None) -> None:
        if port is not None:
            self.connect(InetSocketAddress(host, port))

    def connect(self, target: Any, timeout: int = 0) -> NoReturn:
        address = target._resolve()
        _use_network()
        why = (
            "ECONNREFUSED (Connection refused)"
            if address.is_loopback_address()
            else "ENETUNREACH (Network is unreachable)"
        )
        raise ConnectException(f"failed to connect to {address} (port {target._port}): connect failed: {why}")

    def get_input_stream(self) -> NoReturn:
        raise SocketException("Socket is closed" if self._is_closed else "Socket is not connected")

    get_output_stream = get_input_stream

    def is_connected(self) -> bool:
        return False

    def is_closed(self) -> bool:
        return self._is_closed

    def close(self) -> None:
        self._is_closed = True


class URLConnection:
    """It keeps its settings, and fails when it must connect."""

    _connect_timeout = _read_timeout = 0
    _does_input, _does_output, _uses_caches = True, False, True

    @java()
    def __init__(self, url: Any) -> None:
        self._url = url
        self._headers: dict[str, str] = {}

    get_url = attribute("_url")[0]
    get_connect_timeout, set_connect_timeout = attribute("_connect_timeout")
    get_read_timeout, set_read_timeout = attribute("_read_timeout")
    get_do_input, set_do_input = attribute("_does_input")
    get_do_output, set_do_output = attribute("_does_output")
    get_use_caches, set_use_caches = attribute("_uses_caches")

    set_default_use_caches = set_allow_user_interaction = set_if_modified_since = ignored("it never connects")

    def set_request_property(self, name: str, value: str) -> None:
        self._headers[non_null(name).lower()] = value

    add_request_property = set_request_property

    def get_request_property(self, name: str) -> str | None:
        return self._headers.get(name.lower())

    def connect(self) -> NoReturn:
        address, port = InetAddress.get_by_name(self._url.get_host()), self._url.get_port()
        _use_network()
        raise ConnectException(f"Failed to connect to {address}:{self._url.get_default_port() if port < 0 else port}")

    get_input_stream = get_output_stream = get_content = connect

    def get_header_field(self, name: Any = None) -> None:
        """As on Android, a connection that fails has no headers, and asking for them does not throw."""
        _use_network()

    get_content_type = get_content_encoding = get_header_field

    def get_header_fields(self) -> dict[str, Any]:
        _use_network()
        return {}

    def get_content_length(self) -> int:
        _use_network()
        return -1

    get_content_length_long = get_content_length

    def get_date(self) -> int:
        _use_network()
        return 0

    get_expiration = get_last_modified = get_date


class HttpURLConnection(URLConnection):
    """A connection for http."""

    _method, _follows, _body_length = "GET", True, -1
    get_request_method, set_request_method = attribute("_method")
    get_instance_follow_redirects, set_instance_follow_redirects = attribute("_follows")
    set_fixed_length_streaming_mode = set_chunked_streaming_mode = attribute("_body_length")[1]
    set_follow_redirects = staticmethod(ignored("it never connects"))
    get_response_code = get_response_message = URLConnection.connect

    def get_error_stream(self) -> None:
        return None

    def disconnect(self) -> None:
        """There is nothing to let go of."""


@java_class("com.android.okhttp.internal.huc.HttpsURLConnectionImpl", "javax.net.ssl.HttpsURLConnection")
class _Https(HttpURLConnection):
    set_hostname_verifier = ignored("it never connects")


def connection_to(url: Any) -> URLConnection:
    kind = {"http": HttpURLConnection, "https": _Https}.get(url.get_protocol())
    return kind(url) if kind else stop_unsupported(f"A connection by the protocol {url.get_protocol()}")
