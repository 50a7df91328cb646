"""General RDF: Turtle, TriG, N-Triples, N-Quads, JSON-LD and rdflib graphs."""
