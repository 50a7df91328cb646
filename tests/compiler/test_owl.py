from tests.compiler.sources import rdf, rdfs_class

CIM = "http://iec.ch/TC57/CIM100#"
PROFILE = "http://example.org/profile#"


def restriction(name, body):
    return (
        f'<rdfs:subClassOf><owl:Restriction><owl:onProperty rdf:resource="{CIM}{name}"/>{body}'
        "</owl:Restriction></rdfs:subClassOf>"
    )


def values(kind, link, name):
    return f'<owl:allValuesFrom><{kind}><{link} rdf:resource="{CIM}{name}"/></{kind}></owl:allValuesFrom>'


def profile_class(name, *body):
    base = f'<rdfs:subClassOf rdf:resource="{CIM}{name}"/>'
    return f'<owl:Class rdf:about="{PROFILE}My{name}">{base}{"".join(body)}</owl:Class>'


def test_a_profile_takes_the_names_of_the_cim_and_imports_nothing(compiled, write):
    imported = write(rdf(rdfs_class("Imported")), "imported.owl")
    vocabulary = compiled(
        rdf(
            f'<owl:Ontology><owl:imports rdf:resource="{imported.as_uri()}"/></owl:Ontology>',
            profile_class("Switch"),
            profile_class(
                "Breaker",
                f'<rdfs:subClassOf rdf:resource="{PROFILE}MySwitch"/>',
                restriction(
                    "Switch.ratedCurrent", values("rdfs:Datatype", "owl:equivalentClass", "CurrentFlow")
                ),
                restriction("Switch.ratedCurrent", "<owl:minCardinality>1</owl:minCardinality>"),
                restriction("Switch.Phases", values("owl:Class", "rdfs:subClassOf", "SwitchPhase")),
            ),
        )
    )
    assert vocabulary["classes"] == {"Breaker": {"parent": "Switch"}, "Switch": {}, "SwitchPhase": {}}
    assert vocabulary["datatypes"] == {"CurrentFlow": {"base": "float"}}
    assert vocabulary["properties"] == {
        "Switch.Phases": {"type": "SwitchPhase", "usual": True, "many": True},
        "Switch.ratedCurrent": {"type": "CurrentFlow", "required": True},
    }
