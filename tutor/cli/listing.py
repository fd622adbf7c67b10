"""`epura list`: the catalogue."""

from argparse import Namespace
from itertools import groupby

from lessons.catalogue import entries
from lessons.topic import about, kinds
from tutor.cli import texts
from tutor.cli.output import Output
from tutor.cli.usage import Parser


def configure(parser: Parser) -> None:
    known = texts.KIND(kinds=", ".join(kinds()))
    parser.add("kind", nargs="?", type=str.lower, choices=kinds(), metavar="KIND", help=known)
    parser.add_json()


def run(arguments: Namespace, output: Output) -> int:
    found = entries(arguments.kind)
    if arguments.json:
        rows = [
            {
                "id": entry.id,
                "kind": entry.kind,
                "title": entry.title.of(output.lang),
                "level": entry.level,
                "table": entry.table,
            }
            for entry in found
        ]
        output.json(problems=rows)
        return 0
    for kind, group in groupby(found, key=lambda entry: entry.kind):
        own = list(group)
        width = max(len(entry.id) for entry in own)
        output.paragraph(about(kind).title, style="bold")
        for entry in own:
            output.line(f"  {entry.id:<{width}}  {entry.title.of(output.lang)}")
    return 0
