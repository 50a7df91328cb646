"""What RDF graphs and tables share: they have one place for a property, whatever the documents said."""

from cimconv.core.errors import OutputError
from cimconv.core.findings import locate
from cimconv.core.meaning import meanings
from cimconv.core.records import Record
from cimconv.core.values import Single, each, printable
from cimconv.core.vocabulary import builtin


def cannot_hold(record: Record, error: ValueError) -> OutputError:
    why = str(error)
    if isinstance(error, UnicodeEncodeError):
        why = f"UTF-8 cannot hold the character U+{ord(error.object[error.start]):04X}"
    where = f"{locate(record.place)}: " if record.place else ""
    return OutputError(printable(f"{where}{record.label}: {why}"))


def overruled(record: Record, key: str) -> list[Single]:
    """The values that the source gave a property in contradiction to the one that the model uses."""
    known = builtin().property(key)
    if not record.verbatim or len(record.verbatim.get(key, ())) < 2 or not known or known.many:
        return []
    held = each(record.props.get(key))
    return [value for value in meanings(record, key) if value not in held]
