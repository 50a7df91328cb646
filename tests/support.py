"""What many tests share: the corpus, the samples, and small documents written in place."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
CORPUS = Path(os.environ.get("CIMCONV_CORPUS") or ROOT.parent / "shared" / "corpus")
NO_CORPUS = "the corpus is absent: set CIMCONV_CORPUS"


def corpus_paths(*patterns):
    """Parameters for the corpus paths that match, or one skipped parameter without a corpus."""
    if not CORPUS.is_dir():
        return [pytest.param(None, marks=pytest.mark.skip(reason=NO_CORPUS))]
    paths = [path for pattern in patterns for path in sorted(CORPUS.glob(pattern))]
    assert paths, f"nothing in the corpus matches {patterns}"
    return [pytest.param(path, id=path.name) for path in paths]
