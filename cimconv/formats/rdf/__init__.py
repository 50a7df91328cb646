"""General RDF: Turtle, JSON-LD and rdflib graphs."""
