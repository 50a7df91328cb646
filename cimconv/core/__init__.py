"""The model: objects, links, the draft, vocabulary, units and findings. It knows no file's syntax."""
