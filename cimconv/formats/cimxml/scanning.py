"""Shares a document between the compiled scanner, which takes the plain elements, and libxml2, which gets the rest.

libxml2 is given a comment in place of the elements that the scanner took, so its lines and columns stay true.
"""

from collections.abc import Generator, Iterable, Iterator

from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.formats.cimxml import _scanner
from cimconv.formats.cimxml.parsing import Whole, XmlElement
from cimconv.formats.cimxml.shapes import Shape
from cimconv.formats.cimxml.terms import RESOURCE, Slot, Table, Terms
from cimconv.formats.interface import FileObjects

# From an element of more bytes than this on, libxml2 gets all. So do documents with a document type.
_LARGEST_ELEMENT = 1 << 23
# Where the scanner takes nothing, libxml2 gets ever more elements at a time, up to so many.
_LONGEST_RUN = 256
_PIECE = 1 << 16
_CONTINUATION_BYTES = bytes(range(0x80, 0xC0))


class Scanning:
    def __init__(self) -> None:
        self._scanner: _scanner.Scanner | None = None
        self._prefixes: dict[str | None, str] = {}
        self._tables: dict[Table, _scanner.Table] = {}
        self._is_inside = False
        """Whether the root is open. From then on, libxml2 has had the `<` of the next element already."""
        self._line = 1
        self._run = 1

    def start(self, root: XmlElement, label: str, terms: Terms, objects: FileObjects) -> None:
        self._prefixes, self._terms = dict(root.nsmap), terms
        if resource := self._attribute(RESOURCE):
            self._scanner = _scanner.Scanner(
                label, resource.encode(), Record, Ref, objects.records, objects.repeats, terms.spellings
            )

    def learn(self, node: XmlElement, prefix: str, slots: list[Slot], shape: Shape) -> None:
        """Tell the scanner of a shape. The id's `prefix` is what stands before the bare id."""
        attribute, tags = self._attribute(node.keys()[0]), [self._tag(one) for one in (node, *node)]
        if self._scanner and attribute and all(tags):
            path = [
                (tag.encode(), self._table(slot.literals), self._table(slot.resources))
                for tag, slot in zip(tags[1:], slots, strict=True)
            ]
            opening = (f'<{tags[0]} {attribute}="{prefix}'.encode(), None, None)
            keys = tuple(slot.key for slot in slots)
            self._scanner.learn([opening, *path], keys, shape.cls, shape.origin, shape.group)

    def leftovers(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        """What libxml2 is to parse. Each piece must be read before the next is asked for, to keep the order."""
        chunks, rest, tried = iter(chunks), b"", 0
        for chunk in chunks:
            rest += chunk
            if len(rest) >= 2 * tried:
                rest = yield from self._share(rest)
                tried = len(rest)
            if len(rest) > _LARGEST_ELEMENT:
                break
        rest = yield from self._share(rest)
        yield from _in_pieces(rest[self._is_inside :])
        yield from chunks

    def _share(self, content: bytes) -> Generator[bytes, None, bytes]:
        """Gives back the end of the content, which may be part of an element."""
        start = 0
        while True:
            if self._scanner:
                stop, line = self._scanner.scan(content, start, self._line)
                if stop > start:
                    yield _comment_for(content[start:stop], line - self._line)
                    start, self._line, self._run = stop, line, 1
            stop = _scanner.skip(content, start, self._is_inside, self._run)
            if stop == start:
                return content[start:]
            *pieces, last = _in_pieces(content[start + self._is_inside : stop + 1])
            yield from pieces
            yield Whole(last)
            self._line += content.count(b"\n", start, stop)
            start, self._is_inside, self._run = stop, True, min(2 * self._run, _LONGEST_RUN)

    def _table(self, table: Table | None) -> _scanner.Table | None:
        if table is None:
            return None
        if table not in self._tables:
            self._tables[table] = _scanner.Table(
                table.read, table is self._terms.floats, table is self._terms.refs
            )
        return self._tables[table]

    def _tag(self, node: XmlElement) -> str:
        """As it is spelled; or empty if the root does not bind its prefix so."""
        uri, _, name = str(node.tag).removeprefix("{").rpartition("}")
        if self._prefixes.get(node.prefix, "") != uri:
            return ""
        return f"{node.prefix}:{name}" if node.prefix else name

    def _attribute(self, attribute: str) -> str:
        uri, _, name = attribute.removeprefix("{").rpartition("}")
        return next(
            (f"{prefix}:{name}" for prefix, bound in self._prefixes.items() if prefix and bound == uri), ""
        )


def _comment_for(elements: bytes, line_feeds: int) -> bytes:
    """One with as many lines and columns, but for its own `<` and with that of the next element."""
    end = elements.rfind(b">") + 1
    line_feeds -= elements.count(b"\n", end)
    last_line = elements[elements.rfind(b"\n", 0, end) + 1 : end]
    columns = len(last_line.translate(None, _CONTINUATION_BYTES)) - len("-->" if line_feeds else "<!---->")
    return b"!--" + b"\n" * line_feeds + b" " * columns + b"-->" + elements[end:] + b"<"


def _in_pieces(content: bytes) -> list[bytes]:
    return [content[start : start + _PIECE] for start in range(0, len(content), _PIECE)]
