from __future__ import annotations

import subprocess
import sys
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree

from qgis.core import QgsExpression, QgsFeatureRequest, QgsVectorLayer

from driving import ROOT, read

STYLES = ROOT / "styles"


def expressions(style: Path) -> Iterator[str]:
    for element in ElementTree.parse(style).iter():
        texts = (element.get("filter"), element.get("fieldName"), element.get("value") if element.get("name") == "expression" else None)
        yield from filter(None, texts)


def test_the_committed_styles_are_what_the_design_writes(tmp_path: Path) -> None:
    subprocess.run([sys.executable, ROOT / "tools" / "styles" / "write_styles.py", tmp_path], check=True)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {path.name: path.read_bytes() for path in STYLES.iterdir()}


def test_every_expression_parses() -> None:
    assert [(style.name, text) for style in STYLES.iterdir() for text in expressions(style) if QgsExpression(text).hasParserError()] == []


def test_each_style_uses_only_fields_of_its_layer_and_comes_with_it(moved_plan: Path) -> None:
    for path in moved_plan.rglob("*.geojson"):
        style, fields = path.with_suffix(".qml"), set(read(path)["features"][0]["properties"])
        used = {name for text in expressions(style) for name in QgsExpression(text).referencedColumns()}
        used.discard(QgsFeatureRequest.ALL_ATTRIBUTES)
        aliased = {alias.attrib["field"] for alias in ElementTree.parse(style).iter("alias")}
        assert used <= fields and aliased <= fields, path.name
        assert QgsVectorLayer(str(path)).renderer().type() == "RuleRenderer"
