"""The rewrites that only CGMES output needs. Those that depend on its version take that as an argument."""
