"""Gives the names of a model their IRIs, and collects the prefixes that a file must declare."""

import re
from itertools import chain, count

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.namespaces import CIM100, is_cim, well_known
from cimconv.core.values import RDF, RDF_JSON
from cimconv.core.vocabulary import builtin
from cimconv.formats.rdf.terms import (
    BOOLEAN,
    DOUBLE,
    INTEGER,
    NAMESPACE,
    XSD,
    Iri,
    encoded,
    is_valid,
    is_web_address,
)

_PREFIX = re.compile(r"[A-Za-z]([\w.-]*[\w-])?", re.ASCII)
_LOCAL = re.compile(r"[A-Za-z_]([\w.-]*[\w-])?", re.ASCII)
# In JSON-LD, a prefix with the name of a scheme would capture the IRIs of that scheme.
_SCHEMES = ("urn", "http", "https")
_UNDECLARED = "urn:cimconv:extension:{}#"


class Naming:
    """Whatever a name holds, its IRI has only characters that need no escape in Turtle or JSON."""

    def __init__(self, model: Model, findings: list[Finding]) -> None:
        self._findings = findings
        self._known = {**well_known(), **model.namespaces}
        documents = sorted(model.documents, key=lambda document: document.is_boundary)
        self._cim = next((document.namespace for document in documents if is_cim(document.namespace)), CIM100)
        self._enum_namespaces = {
            key: uri
            for document in reversed(documents)
            for key, uri in document.enum_namespaces.items()
            if uri.endswith("#") and is_web_address(uri) and not is_cim(uri)
        }
        self.prefixes = {"cim": self._cim, "rdf": RDF, "xsd": XSD}
        self._prefix_of = {uri: prefix for prefix, uri in self.prefixes.items()}
        self.short = {iri: iri.replace(XSD, "xsd:") for iri in (BOOLEAN, DOUBLE, INTEGER)}
        """The prefixed form of each IRI that has one."""
        self.short[RDF_JSON] = "rdf:JSON"
        self._namespaces = Cache(self._namespace)
        self.names = Cache(self._name)
        self.enums = Cache(self._enum)

    def declared(self, prefix: str, namespace: str, local: str) -> Iri:
        """A name in a namespace that the model need not know."""
        return self._iri(self._declare(prefix, namespace), local)

    def _name(self, name: str) -> Iri:
        prefix, colon, local = name.rpartition(":")
        return self._iri(self._namespaces[prefix] if colon else self._cim, local)

    def _enum(self, pair: tuple[str, str]) -> Iri:
        key, value = pair
        known = builtin().property(key)
        prefix = known.type.rpartition(":")[0] if known else ""
        usual = self._namespaces[prefix] if prefix else self._cim
        return self._iri(self._enum_namespaces.get(key, usual), value)

    def _iri(self, namespace: str, local: str) -> Iri:
        iri = Iri(namespace + (local if _is_word(local) else encoded(local)))
        prefix = self._prefix_of.get(namespace)
        if prefix and _LOCAL.fullmatch(local):
            self.short[iri] = f"{prefix}:{local}"
        return iri

    def _namespace(self, prefix: str) -> str:
        uri = self._known.get(prefix)
        if uri is None:
            uri = _UNDECLARED.format(encoded(prefix))
            message = f"the namespace of the prefix {prefix!r} is not known, so one is made up for it"
            self._findings.append(codes.UNKNOWN_NAMESPACE.at(None, message))
        elif not _takes_names(uri):
            uri = f"{NAMESPACE}{encoded(uri)}#"
        return self._declare(prefix, uri)

    def _declare(self, wanted: str, uri: str) -> str:
        if uri not in self._prefix_of:
            names = chain([wanted], (f"ns{number}" for number in count(1)))
            free = (name for name in names if name not in self.prefixes and name not in _SCHEMES)
            self._prefix_of[uri] = next(filter(_PREFIX.fullmatch, free))
            self.prefixes[self._prefix_of[uri]] = uri
        return uri


def _is_word(local: str) -> bool:
    return local.replace(".", "").isalnum() and (local.isascii() or is_valid(f"urn:{local}"))


def _takes_names(namespace: str) -> bool:
    """Whether it is an IRI, with or without a name after it. One that ends in a port is not."""
    return namespace.startswith(("http://", "https://", "urn:")) and all(
        map(is_valid, (namespace, f"{namespace}a"))
    )
