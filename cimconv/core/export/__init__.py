"""What graphs and tables share: they hold a model's objects, and not its documents."""
