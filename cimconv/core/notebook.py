"""The view that a notebook shows of a model or an object."""

from collections.abc import Iterable, Sequence


def html_table(caption: str, rows: Iterable[Sequence[object]]) -> str:
    from html import escape

    cell = '<td style="text-align:left">{}</td>'
    body = "".join(f"<tr>{''.join(cell.format(escape(str(one))) for one in row)}</tr>" for row in rows)
    return f'<table><caption style="text-align:left"><b>{escape(caption)}</b></caption>{body}</table>'
