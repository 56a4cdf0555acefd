"""The rules of the source's layout that import-linter cannot state."""

import ast
import re
from collections import defaultdict
from pathlib import Path

import pytest

import geomgen

SOURCE = Path(geomgen.__file__).parent
FOLDERS = sorted(path.parent for layer in ("elements", "machines") for path in SOURCE.glob(f"{layer}/*/__init__.py"))
JOBS_OF_FILES = {"__init__", "spec", "formulas", "layout", "sizing", "checks", "parts", "figures"}
KIT_AND_KINDS = [*FOLDERS, SOURCE / "components", SOURCE / "mechanics"]
each_folder = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
each_with_the_kit = pytest.mark.parametrize("folder", KIT_AND_KINDS, ids=lambda folder: folder.name)


def nodes_in(folder):
    for path in sorted(folder.rglob("*.py")):
        yield from ((path.relative_to(SOURCE), node) for node in ast.walk(ast.parse(path.read_text("utf-8"))))


def calls_of(name, folder):
    return [
        (f"{path}:{node.lineno}", node)
        for path, node in nodes_in(folder)
        if isinstance(node, ast.Call) and name in (getattr(node.func, "id", ""), getattr(node.func, "attr", ""))
    ]


@each_folder
def test_each_element_and_machine_has_the_same_few_files(folder):
    assert {path.relative_to(folder).parts[0].removesuffix(".py") for path in folder.rglob("*.py")} <= JOBS_OF_FILES


@each_with_the_kit
def test_searches_go_through_choose_and_nesting_through_include(folder):
    assert [place for place, _ in calls_of("Calculation", folder)] == []
    handlers = ((path, node) for path, node in nodes_in(folder) if isinstance(node, ast.ExceptHandler))
    assert [f"{path}:{node.lineno}" for path, node in handlers if "InputError" in ast.unparse(node.type)] == []


@each_with_the_kit
def test_every_formula_names_its_source(folder):
    calls = calls_of("formula", folder)
    assert [place for place, call in calls if len(call.args) < 3 and "source=" not in ast.unparse(call)] == []


@each_with_the_kit
def test_every_check_states_its_id(folder):
    calls = [(place, call) for place, call in calls_of("check", folder) if call.args]
    assert [place for place, call in calls if "id" not in (word.arg for word in call.keywords)] == []


@each_folder
def test_parts_are_placed_by_their_anchors(folder):
    assert [place for name in ("Component", "Assembly") for place, _ in calls_of(name, folder)] == []


def test_no_type_name_has_two_meanings():
    homes = defaultdict(list)
    for path in SOURCE.rglob("*.py"):
        for node in ast.parse(path.read_text("utf-8")).body:
            is_alias = isinstance(node, ast.Assign) and "TypeVar" not in ast.unparse(node.value)
            name = node.name if isinstance(node, ast.ClassDef) else ast.unparse(node.targets[0]) if is_alias else ""
            if re.fullmatch(r"_?[A-Z][a-z]\w*", name):
                homes[name].append(path.relative_to(SOURCE).as_posix())
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


@each_folder
def test_a_machine_uses_only_the_public_names_of_another(folder):
    modules = (node.module.split(".") for _, node in nodes_in(folder) if isinstance(node, ast.ImportFrom))
    assert [parts for parts in modules if parts[1:2] == ["machines"] and parts[2] != folder.name and parts[3:]] == []
