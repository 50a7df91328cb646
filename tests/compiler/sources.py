"""Small vocabularies written in place."""

CIMS = "http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#"


def rdf(*lines, prolog="", extension="http://example.org/x#"):
    """An RDF/XML file. The n-th of `lines` is on line n + 1."""
    return (
        f'{prolog}<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cims="{CIMS}"'
        ' xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:owl="http://www.w3.org/2002/07/owl#"'
        f' xmlns:uml="http://langdale.com.au/2005/UML#" xmlns:x="{extension}">\n'
        + "\n".join(lines)
        + "\n</rdf:RDF>"
    )


def rdfs_class(name, parent=None, stereotype=None):
    return (
        f'<rdfs:Class rdf:about="#{name}">'
        + (f'<rdfs:subClassOf rdf:resource="#{parent}"/>' if parent else "")
        + (f"<cims:stereotype>{stereotype}</cims:stereotype>" if stereotype else "")
        + "</rdfs:Class>"
    )


def rdfs_property(name, target, multiplicity="0..1", *, namespace="#", inverse=None, used=None, fixed=None):
    return (
        f'<rdf:Property rdf:about="{namespace}{name}"><rdfs:domain rdf:resource="#{name.split(".")[0]}"/>'
        f'<rdfs:range rdf:resource="#{target}"/><cims:multiplicity rdf:resource="{CIMS}M:{multiplicity}"/>'
        + (f'<cims:inverseRoleName rdf:resource="#{inverse}"/>' if inverse else "")
        + (f"<cims:AssociationUsed>{used}</cims:AssociationUsed>" if used else "")
        + (f"<cims:isFixed>{fixed}</cims:isFixed>" if fixed else "")
        + "</rdf:Property>"
    )


def linkml(body):
    return (
        "prefixes: {cim: 'https://cim.ucaiug.io/ns#', my: 'http://example.org/my#'}\ndefault_prefix: my\n"
        + body
    )


def recipe(body):
    return f'format = 1\nkind = "recipe"\n{body}'
