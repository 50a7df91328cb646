"""Measure cimconv against its targets, and print the results as Markdown."""

import argparse
import os
import platform
import sys
from importlib import metadata
from pathlib import Path

from benchmarks.measure import Command, CommandError, run
from benchmarks.sections import SECTIONS

PACKAGES = ("cimconv", "lxml", "orjson", "pyoxigraph", "triplets", "pyarrow", "cimoxide", "dss-python")


def processor() -> str:
    description = Path("/proc/cpuinfo")
    for line in description.read_text().splitlines() if description.exists() else ():
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


def hardware() -> str:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return f"{processor()}, {cores} cores, {memory / 1e9:.0f} GB, {platform.system()}"


def version(package: str) -> str:
    try:
        return f"{package} {metadata.version(package)}"
    except metadata.PackageNotFoundError:
        return f"{package} not installed"


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "sections", nargs="*", metavar="SECTION", help=f"{', '.join(SECTIONS)} (default: all)"
    )
    parser.add_argument("--runs", type=int, default=5, help="runs of each command (default: %(default)s)")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in SECTIONS]:
        parser.error(f"no section {unknown[0]!r}: choose from {', '.join(SECTIONS)}")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    return options


def main() -> None:
    options = arguments()
    print(f"- Hardware: {hardware()}")
    print(f"- Versions: Python {platform.python_version()}, {', '.join(map(version, PACKAGES))}")
    print(f"- Method: whole processes, median of {options.runs} interleaved runs, with warm file caches")
    floor, _ = run(Command("true", ["true"]))
    print(f"- Peak memory reads no lower than that of the harness, {floor.megabytes:.0f} MB")
    failures = []
    for name in options.sections or SECTIONS:
        print(f"\n## {name.capitalize()}", flush=True)
        try:
            for block in SECTIONS[name](options.runs):
                print(f"\n{block}", flush=True)
        except CommandError as error:
            print(f"\n**Failed:** {error}", flush=True)
            failures.append(name)
    if failures:
        sys.exit(f"could not measure: {', '.join(failures)}")


if __name__ == "__main__":
    main()
