"""The readers that cimconv is measured against: `readers.py read|count READER FILE...`.

`read` is what is timed. `count` also prints how many line segments were read, to show that the reader
understood the files. Each library is imported only in its own process.
"""

import sys
from collections.abc import Callable

Counter = Callable[[], int]


def read_lxml(paths: list[str]) -> Counter:
    from lxml import etree

    trees = [etree.parse(path) for path in paths]
    return lambda: sum(len(tree.findall("{*}ACLineSegment")) for tree in trees)


def read_triplets(paths: list[str]) -> Counter:
    from triplets.parser import parse

    # Named, because the default falls back silently on an engine ten times slower.
    table = parse(paths, engine="cython_pugixml_arrow")
    return lambda: table[(table["KEY"] == "Type") & (table["VALUE"] == "ACLineSegment")]["ID"].nunique()


def read_cimoxide(paths: list[str]) -> Counter:
    import cimoxide

    dataset = cimoxide.decode_files(paths)
    return lambda: dataset.count_type("ACLineSegment")


if __name__ == "__main__":
    action, reader, *paths = sys.argv[1:]
    count = {"lxml": read_lxml, "triplets": read_triplets, "cimoxide": read_cimoxide}[reader](paths)
    if action == "count":
        print(count())
