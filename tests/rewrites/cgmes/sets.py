"""What the CGMES profiles make of a model."""

import re
import tempfile
import zipfile
from pathlib import Path

import cimconv
from tests.rewrites.networks import Grid, Output


class Set(Output):
    """The written set, read again. `texts` has its documents by file name."""

    def __init__(self, source, version="3.0", **options):
        source = source.document() if isinstance(source, Grid) else source
        with tempfile.TemporaryDirectory() as folder:
            target = Path(folder, "set.zip")
            self.findings = cimconv.convert(source, target, profile=f"cgmes-{version}", **options)
            self.content, self.model = target.read_bytes(), cimconv.read(target)
            with zipfile.ZipFile(target) as archive:
                self.texts = {name: archive.read(name).decode() for name in archive.namelist()}

    def part(self, part):
        (text,) = [text for name, text in self.texts.items() if re.search(rf"_{part}_\d+\.xml", name)]
        return text

    def stated(self, part, name):
        """The texts that a part has for an attribute, in the document's own units."""
        return re.findall(rf"\.{name}>([^<\n]+)<", self.part(part))

    def numbers(self, part, name):
        return [float(text) for text in self.stated(part, name)]

    @property
    def warnings(self):
        return [one for one in self.findings if one.code.startswith("cgmes-") and one.severity != "note"]
