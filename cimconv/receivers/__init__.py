"""Prepares a model for the program that receives it, and warns of what that program will still miss."""
