"""Every text of every catalogue exists in both languages, with the same placeholders."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest

ROOT = Path(__file__).parent.parent
SOURCES = [path for package in ("lessons", "tutor") for path in sorted((ROOT / package).rglob("*.py"))]


def literal_texts(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        is_text = isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "Text"
        if is_text and len(node.args) == 2 and all(isinstance(arg, ast.Constant) for arg in node.args):
            yield node.lineno, node.args[0].value, node.args[1].value


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize(
    "path", [path for path in SOURCES if any(literal_texts(path))], ids=lambda p: str(p.relative_to(ROOT))
)
def test_both_languages_have_the_same_keys_and_placeholders(path):
    for line, english, russian in literal_texts(path):
        assert placeholders(english) == placeholders(russian), f"line {line}"
        assert bool(english) == bool(russian), f"line {line}"
        has_words = len(re.findall(r"\b[a-z]{4,}\b", re.sub(r"\{\w+\}", "", english))) > 1
        assert not has_words or re.search("[а-яА-Я]", russian), f"line {line} is not translated"
