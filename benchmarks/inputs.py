"""The models that are measured, made once and kept under build/."""

import os
import re
import shutil
import sys
import zipfile
from itertools import product
from pathlib import Path

from benchmarks.measure import Command, run

ROOT = Path(__file__).resolve().parent.parent
CACHE = ROOT / "build" / "benchmarks"
CORPUS = Path(os.environ.get("CIMCONV_CORPUS") or ROOT.parent / "shared" / "corpus")
SAMPLE = ROOT / "samples" / "feeder.xml"
SMALL, LARGE = 1_000, 10_000
"""The line segments of the two feeders."""


def script(name: str) -> list[str | Path]:
    """The arguments that run a script of this folder. -P keeps its neighbours from shadowing a library."""
    return [sys.executable, "-P", Path(__file__).with_name(name)]


def unfinished(target: Path) -> Path:
    """Where an input is made, so that an interrupted run leaves no half of it in the cache."""
    target.parent.mkdir(parents=True, exist_ok=True)
    return target.with_name(f"{target.name}.part")


def feeder(segments: int) -> Path:
    target = CACHE / f"feeder-{segments}.xml"
    if not target.exists():
        part = unfinished(target)
        run(Command("generating a feeder", [*script("feeder.py"), str(segments), part], part))
        part.rename(target)
    return target


def copies(source: Path, count: int) -> list[Path]:
    targets = [CACHE / f"{source.stem}-copies" / f"{number:02}.xml" for number in range(count)]
    for target in targets:
        if not target.exists():
            shutil.copyfile(source, unfinished(target)).rename(target)
    return targets


def realgrid() -> Path | None:
    """ENTSO-E's RealGrid test configuration as a folder of documents, or None without the corpus."""
    target = CACHE / "realgrid"
    if not target.exists():
        source = next(CORPUS.glob("cgmes/2.4-realgrid/*.zip"), None)
        if source is None:
            return None
        part = unfinished(target)
        with zipfile.ZipFile(source) as archive:
            archive.extractall(part)
        part.rename(target)
    return target


def tenfold(model: Path) -> Path:
    """Ten copies of a set of documents, each with ids of its own, as a merged model has ten authorities."""
    target = CACHE / f"{model.name}-tenfold"
    if not target.exists():
        part = unfinished(target)
        part.mkdir(exist_ok=True)
        for digit, path in product(b"0123456789", documents(model)):
            mark = bytes([digit])
            with path.open("rb") as source, (part / f"{chr(digit)}-{path.name}").open("wb") as copy:
                while text := b"".join(source.readlines(1 << 20)):
                    copy.write(re.sub(rb'(="#?_|="urn:uuid:)', rb"\g<1>" + mark, text))
        part.rename(target)
    return target


def documents(model: Path) -> list[Path]:
    return sorted(model.iterdir()) if model.is_dir() else [model]


def size(model: Path) -> str:
    return f"{sum(path.stat().st_size for path in documents(model)) / 1e6:.0f} MB"
