"""Splits a model into the documents of a profile's parts: one for each part and modelling authority."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.errors import OutputError
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID, name_based
from cimconv.core.links import column
from cimconv.core.memory import in_blocks
from cimconv.core.records import Document, Element, Origin, Record
from cimconv.core.values import RawResource, Ref, Value, collect, each
from cimconv.profile import codes, headers
from cimconv.profile.boundary import boundary_documents
from cimconv.profile.documents import id_spelling, new_document
from cimconv.profile.parts import PartSchema, Share
from cimconv.profile.profile import Profile
from cimconv.profile.tally import Tally


@dataclass(eq=False)
class _Output:
    """A document in the making."""

    part: str
    authority: str | None
    document: Document
    sources: list[Document]
    """The source's documents of this part and authority."""
    id: str
    names: set[str] = field(default_factory=set)
    needs: set["_Output"] = field(default_factory=set)


class _Plan(NamedTuple):
    """How the records of one shape are written."""

    records: list[Record]
    outputs: list[_Output]
    elements: list[Element]


def split(
    draft: Draft, profile: Profile, schema: PartSchema, boundary: set[str], tally: Tally
) -> list[Finding]:
    """The objects may have properties of parts that `schema` does not select."""
    splitter = _Splitter(draft, profile, schema)
    plans = splitter.plans(boundary)
    splitter.find_needs(plans)
    findings: list[Finding] = []
    documents = splitter.documents(findings)
    if not documents:
        raise OutputError(f"the model has nothing that the profile {profile.name} admits")
    origins = {
        record.id: origin
        for plan in plans
        if (origin := _origin(draft, plan, documents, tally))
        for record in plan.records
    }
    # The receiver has the objects of the other parts already, so links to them stay.
    prefix = id_spelling(profile, is_defining=False)[1]
    for id in draft.records.keys() - origins.keys() if len(origins) < len(draft.records) else ():
        draft.leave_out(id, prefix + id)
    draft.move_to(documents, lambda record: origins[record.id])
    return findings


def _origin(draft: Draft, plan: _Plan, documents: list[Document], tally: Tally) -> Origin | None:
    """That of a plan's records. Drops what only the parts that were not asked for state."""
    elements = tuple(element for element in plan.elements if element.document in documents)
    first = plan.records[0]
    why = f"{tally.profile} leaves its part out"
    if not elements:
        tally.drop_object(first, why, asked=True, count=len(plan.records))
        return None
    origin = Origin(elements)
    for key in [key for key in first.props if not origin.lists(key)]:
        for record in plan.records:
            if key != MRID:
                tally.drop_values(record, key, why, asked=True, count=len(each(record.props[key])))
            draft.set(record, key, None)
    return origin


class _Splitter:
    def __init__(self, model: Dataset, profile: Profile, schema: PartSchema) -> None:
        self._model = model
        self._profile = profile
        self._schema = schema
        self._boundaries = boundary_documents(model)
        self._parts_of: Cache[Document, list[str]] = Cache(lambda source: source.parts)
        self._outputs: Cache[tuple[str, str | None, Document | None], _Output] = Cache(
            lambda key: self._output(*key)
        )

    def plans(self, boundary: set[str]) -> list[_Plan]:
        shapes: defaultdict[tuple[Any, ...], list[Record]] = defaultdict(list)
        for record in in_blocks(list(self._model.records.values())):
            shapes[(record.id in boundary, record.origin, record.cls, *record.props)].append(record)
        return [self._plan(records, shape[0]) for shape, records in shapes.items()]

    def find_needs(self, plans: list[_Plan]) -> None:
        """A document needs those that define what it describes or refers to."""
        homes = {record.id: plan.outputs[0] for plan in plans if plan.outputs for record in plan.records}
        for records, outputs, elements in plans:
            for output, element in zip(outputs, elements, strict=True):
                output.needs.add(outputs[0])
                for key in element.keys:
                    if any(type(value) is Ref for value in each(records[0].props[key])):
                        refs = column(records, key)
                        if list in map(type, refs):
                            refs = [ref for value in refs for ref in each(value)]
                        output.needs.update(filter(None, map(homes.get, refs)))

    def documents(self, findings: list[Finding]) -> list[Document]:
        order = list(self._schema.all_parts)
        outputs = sorted(
            self._outputs.values(), key=lambda one: (order.index(one.part), one.authority or "", one.id)
        )
        documents: list[Document] = []
        unknown: dict[str, str] = {}
        for output in (output for output in outputs if output.part in self._schema.parts):
            known = self._fields(output)
            unknown |= (filled := headers.placeholders(known))
            props: dict[str, Value] = {
                **headers.as_properties(known | filled),
                headers.PROFILE: self._uris(output),
            }
            if ids := self._dependencies(output, outputs):
                props[headers.DEPENDENT_ON] = collect(RawResource(f"urn:uuid:{id}") for id in ids)
            props |= headers.superseded(output.sources)
            output.document.name = headers.file_name(output.part, known, [other.name for other in documents])
            output.document.add_header(output.id, props)
            documents.append(output.document)
        for name, value in unknown.items():
            message = (
                f"the source gives no {name}, so headers say {value}; a profile can set it under [header]"
            )
            findings.append(codes.HEADER_PLACEHOLDER.at(None, message))
        return documents

    def _plan(self, records: list[Record], is_outer: bool) -> _Plan:
        record, plan = records[0], _Plan(records, [], [])
        shares = self._schema.shares(record.cls, is_outer)
        stated: list[list[str]] = [[] for _ in shares]
        for key in record.props if shares else ():
            # What a user's profile adds to the parts goes where the object is defined.
            stated[next((n for n, share in enumerate(shares) if key in share.properties), 0)].append(key)
        for number, (share, keys) in enumerate(zip(shares, stated, strict=True)):
            is_home = share.defines and number == 0
            if not set(keys) - {MRID} and not (is_home and self._is_defined(record, share)):
                continue
            if MRID in record.props and MRID not in keys and share.properties.get(MRID, (0,))[0]:
                keys = [MRID, *keys]
            authority = self._authority(record, share.part)
            output = self._outputs[share.part, authority, self._boundary_of(record, share.part, authority)]
            output.names.update(keys, [share.cls])
            called = None if share.cls == record.cls else share.cls
            plan.outputs.append(output)
            spelling = id_spelling(self._profile, is_defining=is_home)
            plan.elements.append(Element(output.document, *spelling, tuple(keys), called))
        if plan.outputs and record.origin:
            self._repeat_definitions(plan, [one for one in record.origin.defining if one in self._boundaries])
        return plan

    def _repeat_definitions(self, plan: _Plan, sources: list[Document]) -> None:
        """A boundary document stays whole, though another one defines the same objects."""
        record = plan.records[0]
        for share in self._schema.shares(record.cls, boundary=False)[:1]:
            keys = tuple(key for key in plan.elements[0].keys if key in share.properties)
            for source in (one for one in sources if share.part in self._parts_of[one]):
                if (output := self._outputs[share.part, source.authority, source]) not in plan.outputs:
                    output.names.update(keys, [share.cls])
                    plan.outputs.append(output)
                    plan.elements.append(plan.elements[0]._replace(document=output.document, keys=keys))

    def _is_defined(self, record: Record, share: Share) -> bool:
        """An SSH that came without its EQ only describes objects, and must not come to define them."""
        home = record.origin.elements[0] if record.origin else None
        if home is None or home.attribute == "ID":
            return True
        return not self._parts_of[home.document] or share.part in self._parts_of[home.document]

    def _authority(self, record: Record, part: str) -> str | None:
        """That of the document which said this of the object, or defined it, or has this part."""
        own = [element.document for element in record.origin.elements] if record.origin else []
        everyone = self._model.documents
        is_outer = self._schema.is_boundary(part)
        authorities, assembled = {source.authority for source in own}, data.load("cgmes.toml")["assembled"]
        candidates = [
            *(source for source in own if part in self._parts_of[source]),
            *(
                source
                for source in everyone
                if part in self._parts_of[source] and source.authority in authorities
            ),
            # One authority may have assembled this part for all.
            *(source for source in everyone if part in self._parts_of[source] and part in assembled),
            *(source for source in own if source.is_boundary == is_outer),
            *(source for source in everyone if part in self._parts_of[source]),
            *(source for source in everyone if source.is_boundary == is_outer),
            *everyone,
        ]
        return candidates[0].authority if candidates else None

    def _sources(self, part: str, authority: str | None) -> list[Document]:
        return [
            one for one in self._model.documents if part in self._parts_of[one] and one.authority == authority
        ]

    def _is_boundary(self, part: str, source: Document) -> bool:
        return self._schema.is_boundary(part) or source in self._boundaries

    def _boundary_of(self, record: Record, part: str, authority: str | None) -> Document | None:
        """Other authorities depend on a boundary document by its id. So each stays a document, and keeps that."""
        sources = self._sources(part, authority)
        boundaries = [one for one in sources if self._is_boundary(part, one) and one.headers[0].id]
        own = [element.document for element in record.origin.elements] if record.origin else []
        usual = boundaries[0] if boundaries and len(boundaries) == len(sources) else None
        return next((document for document in own if document in boundaries), usual)

    def _output(self, part: str, authority: str | None, boundary: Document | None) -> _Output:
        document = new_document(self._profile)
        if boundary:
            document.provisional = False
            return _Output(part, authority, document, [boundary], boundary.headers[0].id)
        sources = [one for one in self._sources(part, authority) if not self._is_boundary(part, one)]
        return _Output(part, authority, document, sources, name_based("draft", part, authority or ""))

    def _fields(self, output: _Output) -> dict[str, str]:
        alike = sorted(self._model.documents, key=lambda source: source.authority != output.authority)
        given = dict(self._profile.header)
        if output.sources and self._schema.is_boundary(output.part):
            given = {}  # a boundary set is somebody else's
        return headers.fields([*output.sources, *alike], given)

    def _uris(self, output: _Output) -> Any:
        declared = {uri for source in output.sources for uri in source.profiles}
        declared.update(self._schema.uris(output.part, output.names))
        return collect(uri for uri in self._schema.all_parts[output.part]["uris"] if uri in declared)

    def _dependencies(self, output: _Output, outputs: list[_Output]) -> list[str]:
        facts = data.load("cgmes.toml")
        direct = facts["direct-dependencies"].get(self._schema.all_parts[output.part]["uris"][0], ())
        usual = facts["dependencies"].get(output.part, ())
        authorities = {output.authority, *(other.authority for other in output.needs)}
        # A TP names the SSH, though it refers to nothing there.
        usual = [*usual, *direct[:1]]
        is_outer = self._schema.is_boundary(output.part)
        needed = [
            other
            for other in outputs
            if other in output.needs or (other.part in usual and other.authority in authorities)
            if other is not output and (self._schema.is_boundary(other.part) or not is_outer)
        ]
        ids = []
        for other in [other for other in needed if other.part in direct] or needed:
            is_written = other.part in self._schema.parts
            ids += [other.id] if is_written else [source.headers[0].id for source in other.sources]
        present = {header.id for source in self._model.documents for header in source.headers}
        present -= {other.id for other in outputs if not self._boundaries.isdisjoint(other.sources)}
        ids += [id for source in output.sources for id in source.dependencies if id not in present]
        return list(dict.fromkeys(filter(None, ids)))
