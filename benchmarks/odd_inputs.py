"""Inputs with very many of something that real models have few of. Each gives the text of its documents."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

_NAMESPACES = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#"'


def _document(elements: Iterable[str], attributes: str = "") -> str:
    return "\n".join([f"<rdf:RDF {_NAMESPACES} {attributes}>", *elements, "</rdf:RDF>"])


def _element(cls: str, id: str, *properties: str) -> str:
    attribute = "about" if id.startswith("#") else "ID"
    return f'<cim:{cls} rdf:{attribute}="{id}">{"".join(properties)}</cim:{cls}>'


def _value(key: str, value: object) -> str:
    is_link = str(value).startswith("#")
    return f'<cim:{key} rdf:resource="{value}"/>' if is_link else f"<cim:{key}>{value}</cim:{key}>"


def _name(name: object) -> str:
    return _value("IdentifiedObject.name", name)


def one_id(count: int) -> Iterator[str]:
    yield _document(_element("Breaker", "#_a", _name(number)) for number in range(count))


def one_object(count: int) -> Iterator[str]:
    yield _document([_element("Breaker", "_a", _name("a"))])
    for number in range(count):
        yield _document([_element("Breaker", "#_a", _value("Switch.ratedCurrent", number))])


def namespaces(count: int) -> Iterator[str]:
    declared = " ".join(f'xmlns:n{number}="urn:example:{number}#"' for number in range(count))
    values = (f"<n{number}:Breaker.note>a</n{number}:Breaker.note>" for number in range(count))
    yield _document((_element("Breaker", f"_{number}", one) for number, one in enumerate(values)), declared)


def one_name(count: int) -> Iterator[str]:
    yield _document(_element("Breaker", f"_{number}", _name("same")) for number in range(count))


def one_language(count: int) -> Iterator[str]:
    yield _document(
        (_element("Breaker", f"_{number}", _name(number)) for number in range(count)), 'xml:lang="de"'
    )


def windings(count: int) -> Iterator[str]:
    elements = [_element("PowerTransformer", "_x", _name("x"))]
    for n in range(1, count + 1):
        ends = _value("Terminal.ConductingEquipment", "#_x"), _value("Terminal.ConnectivityNode", f"#_n{n}")
        owners = (
            _value("PowerTransformerEnd.PowerTransformer", "#_x"),
            _value("TransformerEnd.Terminal", f"#_t{n}"),
        )
        elements += [
            _element("ConnectivityNode", f"_n{n}", _name(n)),
            _element("Terminal", f"_t{n}", *ends),
            _element("PowerTransformerEnd", f"_e{n}", _value("TransformerEnd.endNumber", n), *owners),
        ]
    yield _document(elements)


# Each with its larger size and its command. A round trip reads and writes both formats.
ODD_INPUTS: dict[str, tuple[Callable[[int], Iterator[str]], int, str]] = {
    "elements about one id": (one_id, 50_000, "roundtrip"),
    "documents about one object": (one_object, 2_000, "roundtrip"),
    "namespaces": (namespaces, 990, "roundtrip"),
    "objects of one name": (one_name, 100_000, "roundtrip"),
    "objects under a root with `xml:lang`": (one_language, 100_000, "roundtrip"),
    "windings of one transformer": (windings, 10_000, "inspect"),
}


def write_input(title: str, count: int, folder: Path) -> Path:
    make = ODD_INPUTS[title][0]
    model = folder / f"{make.__name__}-{count}"
    model.mkdir()
    for number, text in enumerate(make(count)):
        (model / f"{number}.xml").write_text(text, encoding="utf-8")
    return model
