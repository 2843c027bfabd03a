"""Uses QGIS as a person would."""
from __future__ import annotations

import json
import time
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton
from qgis.utils import iface

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "osm-samples" / "stadium-district.osm"
HALL = ROOT / "docs" / "examples" / "hall"
SAMPLE_VENUE = (-39.9979, 34.9986)
ODD_NAME = "=1+1 <b>\"Tom's\"</b> & [% 6*7 %] 国立"
PATIENCE_SECONDS = 180


def read(path: Path) -> Any:
    return json.loads(path.read_bytes())


def wait_until(done: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not done():
        assert time.monotonic() < deadline, "QGIS is still waiting"
        QCoreApplication.processEvents()
        time.sleep(0.02)


def settle() -> None:
    QTest.qWait(100)


def press(holder: Any, text: str) -> None:
    [button] = [button for button in holder.findChildren(QAbstractButton) if button.text() == text]
    assert button.isEnabled()
    button.click()


def run(dock: Any, text: str) -> None:
    press(dock, text)
    assert dock.runner.task is not None, dock.message.text()
    wait_until(lambda: dock.runner.task is None)
    settle()


def on_map(longitude: float, latitude: float) -> QgsPointXY:
    project = QgsProject.instance()
    return QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project).transform(longitude, latitude)


def click_map(longitude: float, latitude: float, button: Any = Qt.MouseButton.LeftButton) -> None:
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(on_map(longitude, latitude))
    QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))


def look_at(longitude: float, latitude: float, scale: int) -> None:
    iface.mapCanvas().setCenter(on_map(longitude, latitude))
    iface.mapCanvas().zoomScale(scale)


def layer_named(name: str) -> QgsVectorLayer:
    [layer] = [layer for layer in QgsProject.instance().mapLayers().values() if layer.source().endswith(f"{name}.geojson")]
    return layer
