"""Profiles: what a receiver admits and requires, and how its documents are laid out."""

from cimconv.profile.loading import builtin_names, load_profile
from cimconv.profile.profile import Profile
from cimconv.profile.required import missing_required
from cimconv.profile.rules import Multiplicity

__all__ = ["Multiplicity", "Profile", "builtin_names", "load_profile", "missing_required"]
