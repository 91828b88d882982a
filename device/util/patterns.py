"""android.util.Patterns."""

from __future__ import annotations

from functools import partial
from typing import Any

from device.java.util.regex import Pattern
from device.os.binding import per_process

_OCTET = r"(?:25[0-5]|2[0-4][0-9]|[01][0-9]{2}|[1-9]?[0-9])"
_IP = rf"(?!0\.){_OCTET}(?:\.{_OCTET}){{3}}"
_WIDE = "\u00a1-\u1fff\u200b-\u2027\u2030-\u2fff\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\uffef"  # but for the spaces
_LETTER = f"a-zA-Z0-9{_WIDE}"
_LABEL = rf"[{_LETTER}](?:[{_LETTER}_\-]{{0,61}}[{_LETTER}])?"
_DOMAIN = rf"(?:(?:{_LABEL}\.)+(?:xn--[\w\-]{{0,58}}\w|[a-zA-Z{_WIDE}]{{2,63}})|{_IP})"
_ESCAPE = "%[a-fA-F0-9]{2}"
_USER = rf"(?:[a-zA-Z0-9$\-_.+!*'(),;?&=]|{_ESCAPE})"
_PATH = rf"[/?](?:[{_LETTER};/?:@&=#~\-.+!*'(),_$]|{_ESCAPE})*"
_SCHEME = rf"(?i:https?|rtsp|ftp)://(?:{_USER}{{1,64}}(?::{_USER}{{1,25}})?@)?"
_MAIL_LABEL = r"[a-zA-Z0-9][a-zA-Z0-9\-]"


def _compiled(pattern: str) -> per_process[Any]:
    return per_process(partial(Pattern.compile, pattern))


class Patterns:
    """They match what Android's do, but their groups are not numbered as Android's are."""

    IP_ADDRESS = _compiled(_IP)
    DOMAIN_NAME = _compiled(_DOMAIN)
    WEB_URL = _compiled(rf"(?:{_SCHEME})?{_DOMAIN}(?::\d{{1,5}})?(?:{_PATH})?(?:\b|$|^)")
    EMAIL_ADDRESS = _compiled(rf"[a-zA-Z0-9+._%\-]{{1,256}}@{_MAIL_LABEL}{{0,64}}(?:\.{_MAIL_LABEL}{{0,25}})+")
    PHONE = _compiled(r"(?:\+[0-9]+[\- .]*)?(?:\([0-9]+\)[\- .]*)?[0-9][0-9\- .]+[0-9]")
