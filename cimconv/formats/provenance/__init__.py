"""What RAVENS and tables keep beside their objects, to write the source again."""
