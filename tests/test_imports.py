"""Imports run one way, as docs/architecture.md shows."""

import ast
from pathlib import Path

import bridge

ROWS = ["model", "tex engine", "mapping", "readers hooks", "writers styles documents", "api", "cli pandoc"]
ROW_OF = {package: row for row, packages in enumerate(ROWS) for package in packages.split()}
PACKAGE = Path(bridge.__file__).parent


def imports():
    for path in PACKAGE.glob("*/**/*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield path.relative_to(PACKAGE), node.module.split(".")
            elif isinstance(node, ast.Import):
                yield from ((path.relative_to(PACKAGE), alias.name.split(".")) for alias in node.names)


def test_each_package_imports_only_from_earlier_rows():
    pairs = {(path.parts[0], module[1]) for path, module in imports() if module[0] == "bridge"}
    assert [(user, used) for user, used in pairs if user != used and ROW_OF[used] >= ROW_OF[user]] == []


def test_only_the_engine_imports_citeproc():
    assert {path.parts[0] for path, module in imports() if module[0] == "citeproc"} == {"engine"}
