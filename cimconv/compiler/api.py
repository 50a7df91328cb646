"""What `cimconv profile import` runs."""

from collections.abc import Sequence
from pathlib import Path

from cimconv.compiler import output
from cimconv.compiler.completion import complete
from cimconv.compiler.files import files_at
from cimconv.compiler.layout import read_layout
from cimconv.compiler.names import Names
from cimconv.compiler.recipe import follow_recipe
from cimconv.compiler.sources import Kind, find_sources, read_sources, recognise
from cimconv.core.errors import InputError, UsageError
from cimconv.core.findings import Finding


def compile_vocabulary(paths: Sequence[Path], findings: list[Finding] | None = None) -> bytes:
    """Compile files, folders and archives into one vocabulary, or a lone RAVENS layout into a layout.

    Where one of the files is a recipe, the other paths are where it finds the sources that it names.
    The result depends on the names and contents of the files, not on their order or where they are.
    `findings` is told of a guessed encoding and of files that are skipped.
    """
    if not paths:
        raise UsageError("no vocabulary to compile: name a file or a folder")
    findings = [] if findings is None else findings
    recipes = [path for path in paths if path.is_file() and recognise(path) is Kind.RECIPE]
    if len(recipes) > 1:
        raise InputError(f"{recipes[1]}: a second recipe, after {recipes[0]}; give only one")
    names = Names()
    if recipes:
        search = [path for path in paths if path not in recipes]
        vocabulary = follow_recipe(next(files_at(recipes[0], findings)), recipes[0].parent, search, names)
    else:
        sources = find_sources(paths, findings)
        if [source.kind for source in sources] == [Kind.LAYOUT]:
            return output.layout_json(read_layout(sources[0].file))
        vocabulary = read_sources(sources, names)
    complete(vocabulary)
    return output.vocabulary_json(vocabulary, names.namespaces)
