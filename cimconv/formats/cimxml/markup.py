"""Makes text safe to stand in XML. Each function raises ValueError for what XML cannot hold."""

from functools import lru_cache

from lxml import etree

from cimconv.core.values import shown, xml_text

_SPECIAL = bytes(range(32)) + b'&<>"'
# A parser would turn a bare carriage return into a line feed, and in an attribute any of the three into a space.
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = _IN_TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def needs_no_escaping(text: str) -> bool:
    """A quick test for a long text. It may say no where nothing would change."""
    return text.isascii() and len(text.encode().translate(None, _SPECIAL)) == len(text)


def escape_text(text: str) -> str:
    if text.isprintable() and "&" not in text and "<" not in text and ">" not in text:
        return text
    return xml_text(text).translate(_IN_TEXT)


def escape_attribute(text: str) -> str:
    if text.isprintable() and "&" not in text and "<" not in text and '"' not in text:
        return text
    return xml_text(text).translate(_IN_ATTRIBUTE)


@lru_cache(maxsize=4096)
def xml_name(name: str) -> str:
    """A prefix or a local name, which cannot be escaped."""
    try:
        if etree.QName(name).localname == name:
            return name
    except ValueError:
        pass
    raise ValueError(f"{shown(name)} cannot be a name in XML")


def namespace_uri(uri: str) -> str:
    try:
        etree.Element("test", nsmap={"test": uri})
    except ValueError:
        raise ValueError(f"{shown(uri)} cannot be a namespace in XML") from None
    return escape_attribute(uri)
