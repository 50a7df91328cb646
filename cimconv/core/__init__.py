"""The model and what it rests on. Nothing here knows any syntax."""
