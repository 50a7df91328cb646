from collections.abc import Callable

from cimconv.core.records import Origin, Record
from cimconv.core.values import Ref, Single

class Table:
    def __init__(self, read: Callable[[str], Single], is_float: bool, is_reference: bool) -> None: ...

class Scanner:
    def __init__(
        self,
        label: str,
        resource: bytes,
        record_type: type[Record],
        reference_type: type[Ref],
        records: dict[str, Record],
        repeats: list[Record],
        references: dict[str, Ref],
    ) -> None: ...
    def learn(
        self,
        path: list[tuple[bytes, Table | None, Table | None]],
        keys: tuple[str, ...],
        cls: str,
        origin: Origin,
        group: list[Record],
    ) -> None: ...
    def scan(self, content: bytes, start: int, line: int) -> tuple[int, int]: ...

def skip(content: bytes, start: int, depth: int, count: int) -> int: ...
