"""TOML as people type it: what can mean only one thing is mended, and the rest is explained."""

import re
import tomllib
from typing import Any

from lessons.problem import texts
from lessons.problem.faults import ProblemError
from lessons.text import Text

MAX_NESTING = 12
_TOKEN = re.compile(
    r'''(?P<kept>"""(?:\\[\s\S]|[^\\])*?"{3,5}|\'\'\'[\s\S]*?\'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|\#.*)
    |(?P<curly>[“„«][^“”«»"\n]*[”“»"]|‘[^’\n]*’)
    |(?P<comma>[-+−–]?\d+,\d+(?:[eE][-+]?\d+)?(?![\w.]))
    |(?P<word>[\w.+−–-]+)
    |(?P<space>[^\S\n]+)
    |(?P<other>[\s\S])''',
    re.VERBOSE,
)
_TIGHT, _DECIMAL = "epura:tight-comma", "epura:decimal-comma:"
_MINUSES = str.maketrans("−–", "--")
_CAUSES = (
    ("Cannot overwrite|Cannot declare|Duplicate|Cannot mutate|Cannot redefine", texts.TOML_TWICE),
    ("Unescaped|hex value|Escaped character", texts.TOML_BACKSLASH),
    (r"Unterminated string|Illegal character|invalid character|Expected \"'", texts.TOML_QUOTE),
    ("Invalid value|Expected newline|Invalid date", texts.TOML_VALUE),
    ("Unclosed array", texts.TOML_LIST),
    ("Unclosed inline table|Invalid initial character", texts.TOML_TABLE),
    ("Expected '?]", texts.TOML_HEADER),
)


class CommaNumber(float):
    """`2,5` after `=`. Where a list may stand it could also be two numbers."""


class TightList(list[Any]):
    """A list written like `[2,5]`, whose comma could be a decimal one."""


def loads(text: str) -> dict[str, Any]:
    text = re.sub(r"\A(\s*)```\w*$|^```\s*\Z", r"\1", text, flags=re.MULTILINE)  # copied from a chat
    try:
        table: dict[str, Any] = _unmarked(tomllib.loads(_mended(text)))
    except tomllib.TOMLDecodeError as error:
        raise ProblemError(_explained(str(error), text)) from None
    except ValueError:
        raise ProblemError(texts.NOT_FINITE) from None  # an integer of thousands of digits
    return table


def _mended(text: str) -> str:
    """Line for line the same text, so that the parser's line numbers hold."""
    pieces: list[str] = []
    brackets: list[str] = []
    last = ""
    for token in _TOKEN.finditer(text):
        piece = token[0]
        in_list = brackets[-1:] == ["["]
        if token.lastgroup == "space":
            pieces.append(" ")
            continue
        if token.lastgroup == "curly":
            piece = '"{}"'.format(piece[1:-1].replace("\\", "\\\\"))
        elif token.lastgroup == "comma":
            piece = _comma(piece.translate(_MINUSES), in_list, text, token.start())
        elif token.lastgroup == "word":
            piece = _word(piece, is_value=last == "=" or (in_list and "header" not in brackets))
        elif piece in ("[", "{"):
            is_header = last in ("", "\n") and not brackets
            brackets.append("header" if is_header else piece)
        elif piece in ("]", "}"):
            del brackets[-1:]
        if len(brackets) > MAX_NESTING or (token.lastgroup == "word" and piece.count(".") > MAX_NESTING):
            raise ProblemError(texts.TOO_NESTED(limit=MAX_NESTING))
        last = piece
        pieces.append(piece)
    return "".join(pieces)


def _comma(written: str, in_list: bool, text: str, position: int) -> str:
    whole, fraction = written.split(",")
    if in_list and not re.match(r"0\d", fraction):
        return f'{whole},"{_TIGHT}",{fraction}'
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", written):
        cause = texts.COMMA_OR_THOUSANDS(
            written=written, decimal=f"{whole}.{fraction}", whole=whole + fraction
        )
        raise ProblemError(_at_line(text, text.count("\n", 0, position) + 1, cause))
    return f"{whole}.{fraction}" if in_list else f'"{_DECIMAL}{whole}.{fraction}"'


def _word(word: str, *, is_value: bool) -> str:
    if is_value:
        return word.lower() if word.lower() in ("true", "false") else word.translate(_MINUSES)
    return ".".join(part if part.isascii() else f'"{part}"' for part in word.split("."))


def _unmarked(value: Any, depth: int = 0) -> Any:
    if depth > MAX_NESTING:
        raise ProblemError(texts.TOO_NESTED(limit=MAX_NESTING))
    if isinstance(value, dict):
        return {name: _unmarked(inner, depth + 1) for name, inner in value.items()}
    if isinstance(value, list):
        items = [_unmarked(inner, depth + 1) for inner in value if inner != _TIGHT]
        return TightList(items) if len(items) < len(value) else items
    if isinstance(value, str) and value.startswith(_DECIMAL):
        return CommaNumber(value.removeprefix(_DECIMAL))
    return value


def _explained(report: str, text: str) -> Text:
    cause = next((cause for pattern, cause in _CAUSES if re.search(pattern, report)), texts.TOML_KEY)
    found = re.search(r"at line (\d+)", report)
    return _at_line(text, int(found[1]) if found else text.rstrip().count("\n") + 1, cause)


def _at_line(text: str, number: int, cause: Text) -> Text:
    line = text.split("\n")[number - 1].strip()
    shown = "".join(letter if letter.isprintable() else " " for letter in line[:70])
    return texts.BAD_TOML(line=number, text=shown + "…" * (len(line) > 70), cause=cause)
