"""The jobs of other libraries that cimconv is measured against: `peers.py JOB LIBRARY [FOLDER] FILE...`.

`count` reads and prints the number of line segments, to show that the library understood the files. A job that
writes has a folder for it. Each library is imported only in its own process.
"""

import sys
from pathlib import Path
from typing import Any


class Lxml:
    def read(self, *paths: str) -> Any:
        from lxml import etree

        return [etree.parse(path) for path in paths]

    def count(self, *paths: str) -> None:
        print(sum(len(tree.findall("{*}ACLineSegment")) for tree in self.read(*paths)))


class Cimconv:
    def read(self, *paths: str) -> Any:
        import cimconv

        return cimconv.read(paths)


class Triplets:
    """Its schema is that of CGMES 2.4.15, as RealGrid is."""

    def read(self, *paths: str) -> Any:
        from triplets.parser import parse

        # Named, because the default falls back silently on an engine ten times slower.
        return parse(list(paths), engine="cython_pugixml_arrow")

    def count(self, *paths: str) -> None:
        table = self.read(*paths)
        print(table[(table["KEY"] == "Type") & (table["VALUE"] == "ACLineSegment")]["ID"].nunique())

    def write(self, folder: str, *paths: str) -> None:
        from triplets.export import export_to_cimxml

        Path(folder).mkdir()
        # Left to write its files itself, it would replace the inputs.
        options = {"export_type": "xml_per_instance", "export_to_memory": True}
        for document in export_to_cimxml(self.read(*paths), self._schema(), **options):
            Path(folder, Path(document.name).name).write_bytes(document.getvalue())

    def validate(self, *paths: str) -> None:
        from triplets.validation import validate_schema

        print(len(validate_schema(self.read(*paths), self._schema())))

    def tables(self, folder: str, *paths: str) -> None:
        from triplets.tools import triplets_to_tableviews

        Path(folder).mkdir()
        for name, table in triplets_to_tableviews(self.read(*paths)).items():
            table.to_parquet(Path(folder, f"{name}.parquet"))

    def _schema(self) -> Any:
        from triplets.export_schema import schemas

        return schemas.ENTSOE_CGMES_2_4_15_552_ED1


class Cimoxide:
    def read(self, *paths: str) -> Any:
        import cimoxide

        return cimoxide.decode_files(list(paths))

    def count(self, *paths: str) -> None:
        print(self.read(*paths).count_type("ACLineSegment"))

    def write(self, folder: str, *paths: str) -> None:
        self.read(*paths).write_xml_files(folder, ["EQ", "SSH", "TP", "SV"])

    def validate(self, *paths: str) -> None:
        import cimoxide

        print(len(cimoxide.validate_files(list(paths))))


if __name__ == "__main__":
    job, library, *arguments = sys.argv[1:]
    # The result is kept to the end, as a user's would be.
    result = getattr(globals()[library.capitalize()](), job)(*arguments)
