"""One object of a model, as the library's users see it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Protocol

from cimconv.core.dataset import Dataset
from cimconv.core.errors import NoSuchKeyError, NotFoundError, UsageError
from cimconv.core.ids import MRID, NAME
from cimconv.core.keys import did_you_mean, full_key, keys_of, required_key, short
from cimconv.core.notebook import html_table
from cimconv.core.records import Record
from cimconv.core.units.scaling import unit_symbol
from cimconv.core.values import shown
from cimconv.core.vocabulary import Kind, builtin

if TYPE_CHECKING:
    import pint

_MOST_SHOWN = 4


class Owner(Protocol):
    """A model, or a draft of one."""

    @property
    def _data(self) -> Dataset: ...

    def _view(self, record: Record) -> "CimObject": ...

    def _assign(self, record: Record, key: str, value: Any) -> None: ...


class CimObject:
    """One object. `obj.p`, `obj["p"]` and `obj["EnergyConsumer.p"]` are one value; a role follows its link.

    An attribute that the object could have and does not is None as `obj.p`, and an error as `obj["p"]`.
    """

    __slots__ = ("__weakref__", "_owner", "_record")
    _owner: Owner
    _record: Record

    def __init__(self, owner: Owner, record: Record) -> None:
        object.__setattr__(self, "_owner", owner)
        object.__setattr__(self, "_record", record)

    def __reduce__(self) -> tuple[Any, ...]:
        return CimObject, (self._owner, self._record)

    @property
    def mrid(self) -> str:
        return self._record.mrid

    @property
    def name(self) -> str | None:
        return self._record.name

    @property
    def cim_class(self) -> str:
        return self._record.cls

    def keys(self) -> list[str]:
        """The properties that the source stated on this object."""
        return list(self._record.props)

    def __iter__(self) -> Iterator[str]:
        return iter(self._record.props)

    def get(self, key: str, default: Any = None) -> Any:
        """A value, an object, or for a many-valued role a list. A link to an absent object is its id."""
        if "." not in key:
            key = full_key(self.cim_class, key, self._record.props) or key
        known = builtin().property(key)
        value = self._record.props.get(key, self.mrid if key == MRID else None)
        data = self._owner._data
        if (not known or known.kind in (Kind.LINK, Kind.COMPOUND)) and (
            ids := data.links.ids(self._record, key)
        ):
            found = [self._owner._view(data.records[id]) if id in data.records else str(id) for id in ids]
            if len(found) == 1 and not (known and known.many):
                return found[0]
            return sorted(found, key=_position)
        if value is None and known and known.kind is Kind.LINK and known.many:
            return [] if builtin().is_a(self.cim_class, known.domain) else default
        return default if value is None else list(value) if isinstance(value, list) else value

    def __getitem__(self, key: str) -> Any:
        value = self.get(key)
        if value is None:
            is_known = full_key(self.cim_class, key) is not None
            names = self._record.props if "." in key else self._names()
            advice = "" if is_known and "." not in key else did_you_mean(key, names)
            raise NotFoundError(f"{self._record.label} has no {key}{advice}")
        return value

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise NoSuchKeyError(name)
        return self.get(required_key(self.cim_class, name, self._record.props))

    def __setitem__(self, key: str, value: Any) -> None:
        self._owner._assign(self._record, key, value)

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value

    def __delitem__(self, key: str) -> None:
        self[key]  # there must be something to delete
        self[key] = None

    def __delattr__(self, name: str) -> None:
        del self[name]

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and self.get(key) not in (None, [])

    def quantity(self, key: str) -> "pint.Quantity[float]":
        """A number with its unit, as in `load.quantity("p").to("kW")`."""
        from cimconv.core.units.physical import as_quantity

        key = required_key(self.cim_class, key, self._record.props)
        value = self[key]
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise UsageError(f"{self._record.label}: {key} is {shown(value)}, which is no number")
        return as_quantity(self._owner._data, self._record, key, value)

    def _names(self) -> list[str]:
        return sorted({*keys_of(self.cim_class), *map(short, self._record.props)})

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *filter(str.isidentifier, self._names())]

    def _ipython_key_completions_(self) -> list[str]:
        return [*self._names(), *self._record.props]

    def __repr__(self) -> str:
        numbers = [(key, value) for key, value in self._record.props.items() if type(value) is float]
        values = "".join(f" {short(key)}={shown(value)}" for key, value in numbers[:_MOST_SHOWN])
        return f"<{self._record.label}{values}{' ...' * (len(numbers) > _MOST_SHOWN)}>"

    def _repr_html_(self) -> str:
        keys = dict.fromkeys(
            [*self._record.props, *(key for key in keys_of(self.cim_class).values() if key in self)]
        )
        rows = [
            (short(key), _text(self.get(key)), _unit(key, self.get(key)))
            for key in keys
            if key not in (MRID, NAME)
        ]
        return html_table(self._record.label, [("mRID", self.mrid, ""), *rows])


def _text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_text, value[:_MOST_SHOWN])) + f", and {len(value) - _MOST_SHOWN} more" * (
            len(value) > _MOST_SHOWN
        )
    return (
        value._record.label
        if isinstance(value, CimObject)
        else value
        if isinstance(value, str)
        else shown(value)
    )


def _unit(key: str, value: Any) -> str:
    return unit_symbol(key) if type(value) in (int, float) else ""


def _position(linked: CimObject | str) -> float:
    """Terminals and ends come in their numbered order, and the rest in the order of the source."""
    props = linked._record.props if isinstance(linked, CimObject) else {}
    numbers = (value for key, value in props.items() if key.endswith((".sequenceNumber", ".endNumber")))
    return next((number for number in numbers if isinstance(number, int)), float("inf"))
