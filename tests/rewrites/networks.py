"""Small networks written in place, and what the profile `pmd` makes of them."""

import json
from io import BytesIO

import cimconv
from cimconv.core.vocabulary import Kind, builtin
from tests.support import CIM100, ROOT, cimxml, element, header

CIRCUITS = ROOT / "tests" / "receivers" / "circuits"


def key_of(cls, name):
    keys = (f"{owner}.{name}" for owner in builtin().lineage(cls))
    return next(key for key in keys if key in builtin().properties)


class Grid:
    """A source at the node `a`. Properties go by their short names, and an object's id is its name."""

    def __init__(self, *, cgmes=False):
        self.objects, self.cgmes = {}, cgmes
        self.add("BaseVoltage", "kv", nominalVoltage=10_000)
        self.nodes("a")
        if not cgmes:
            self.add("EnergySource", "source", "a", BaseVoltage="kv", voltageMagnitude=10_000, r=0.1, x=1)

    def nodes(self, *names):
        for name in names:
            self.add("TopologicalNode", f"bus-{name}", BaseVoltage="kv")
            self.add("ConnectivityNode", name, TopologicalNode=f"bus-{name}")
        return self

    def add(self, cls, id, /, *nodes, phases=None, **values):
        self.objects[id] = cls, values
        self.nodes(*(node for node in nodes if node not in self.objects))
        for number, node in enumerate(nodes, 1):
            self.add("Terminal", f"{id}{number}", sequenceNumber=number, ConductingEquipment=id)
            self.set(f"{id}{number}", ConnectivityNode=node, phases=phases)
        return self

    def set(self, id, /, **values):
        self.objects[id][1].update(values)
        return self

    def line(self, id="line", start="a", end="b", **values):
        impedances = {"r": 0.3, "r0": 0.9, "x": 0.6, "x0": 2.1, "length": 100}
        return self.add("ACLineSegment", id, start, end, **impedances | values)

    def transformer(self, *ends):
        """`T` from `a` to `b` and `c`, with the ends `e1` and so on. By default it is 10 kV to 5 kV, of 4 ohms."""
        ends = ends or ({"x": 4}, {})
        self.add("PowerTransformer", "T", *"abc"[: len(ends)])
        for n, values in enumerate(ends, 1):
            rating = {"ratedU": 10_000 / n, "ratedS": 1e6, "connectionKind": "Y"}
            self.add("PowerTransformerEnd", f"e{n}", PowerTransformer="T", Terminal=f"T{n}", endNumber=n)
            self.set(f"e{n}", **rating | values)
        return self

    def document(self):
        elements = [header("h")] if self.cgmes else []
        for id, (cls, values) in self.objects.items():
            properties = {}
            for name, value in values.items():
                known = builtin().property(key_of(cls, name))
                prefix = {Kind.LINK: "#_", Kind.ENUM: f"{CIM100}{known.type}."}.get(known.kind)
                if value is not None:
                    properties[known.name] = f"{prefix}{value}" if prefix else value
            elements.append(element(cls, id, properties, name=id))
        return cimxml(*elements)

    def rewritten(self, **options):
        return Output(self.document(), units="si", **options)


def circuit(name, **options):
    return Output(CIRCUITS / f"{name}.xml.gz", **options)


class Output:
    """The written file, read again."""

    def __init__(self, source, **options):
        target = BytesIO()
        self.findings = cimconv.convert(source, target, **{"to": "ravens", "profile": "pmd"} | options)
        self.content = target.getvalue()
        self.json = json.loads(self.content)
        self.model = cimconv.read(self.content)

    def all(self, cls):
        return [View(one) for one in self.model.of_class(cls)]

    def one(self, cls, name=None):
        (found,) = [one for one in self.all(cls) if name in (None, one.name)]
        return found

    def names(self, cls):
        return sorted(one.name for one in self.all(cls))

    @property
    def warnings(self):
        return [one for one in self.findings if one.code.startswith("pmd-") and one.severity != "note"]

    def warns(self, name, words):
        return any(one.name == name and words in one.message for one in self.warnings)


class View:
    """An object whose properties are attributes, by their short names. An enum value is its word."""

    def __init__(self, obj):
        self.object, self.name, self.mrid, self.cls = obj, obj.name, obj.mrid, obj.cim_class

    def __getattr__(self, name):
        key = key_of(self.cls, name)
        value, kind = self.object.get(key), builtin().property(key).kind
        if value is not None and kind is Kind.LINK:
            return list(map(View, value)) if isinstance(value, list) else View(value)
        return value and value.partition(".")[2] if kind is Kind.ENUM else value

    @property
    def places(self):
        """Each terminal's node and phases."""
        return [(one.ConnectivityNode.name, one.phases) for one in self.Terminals]

    @property
    def power(self):
        return complex(self.p, self.q)

    @property
    def ends(self):
        return self.PowerTransformerEnd

    @property
    def group(self):
        return "".join(end.connectionKind for end in self.ends)

    @property
    def meshes(self):
        """In the order 1-2, 1-3, 2-3."""
        return [complex(one.r, one.x) for end in self.ends for one in end.FromMeshImpedance]

    def matrix(self, quantity):
        """The lower triangle of a line's matrix, row by row."""
        return [getattr(cell, quantity) for cell in self.PerLengthImpedance.PhaseImpedanceData]
