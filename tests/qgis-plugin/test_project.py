"""evacuation.qgz, with no help from the plugin."""
from __future__ import annotations

import subprocess
from pathlib import Path
from typing import Any

import pytest
from qgis.core import (
    Qgis, QgsDateTimeRange, QgsExpressionContext, QgsExpressionContextUtils, QgsLayoutExporter, QgsMapRendererSequentialJob,
    QgsMapSettings, QgsProject, QgsRectangle, QgsRenderedFeatureHandlerInterface, QgsTemporalNavigationObject)
from qgis.PyQt.QtCore import QSize
from qgis.utils import iface

from driving import ODD_NAME, SAMPLE_VENUE, layer_named, on_map, read, settle


class Drawn(QgsRenderedFeatureHandlerInterface):
    def __init__(self) -> None:
        super().__init__()
        self.ids: set[int] = set()

    def handleRenderedFeature(self, feature: Any, bounds: Any, context: Any) -> None:
        self.ids.add(feature.id())


@pytest.fixture
def project(moved_plan: Path) -> QgsProject:
    iface.messageBar().clearWidgets()
    assert QgsProject.instance().read(str(moved_plan / "evacuation.qgz"))
    settle()
    return QgsProject.instance()


def frame(project: QgsProject, layers: list[Any], extent: QgsRectangle, second: int, drawn: Drawn | None = None) -> Any:
    settings, start = QgsMapSettings(), project.timeSettings().temporalRange().begin().addSecs(second)
    settings.setLayers(layers)
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(500, 500))
    settings.setExtent(extent)
    settings.setIsTemporal(True)
    settings.setTemporalRange(QgsDateTimeRange(start, start.addSecs(60), True, False))
    variables = QgsExpressionContext()
    variables.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(variables)
    if drawn is not None:
        settings.addRenderedFeatureHandler(drawn)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def test_the_moved_project_opens_on_the_venue_with_every_layer_and_its_clock(project: QgsProject, moved_plan: Path) -> None:
    layers = project.mapLayers().values()
    assert all(layer.isValid() and layer.featureCount() > 0 and layer.crs().authid() == "EPSG:4326" for layer in layers)
    written = {*moved_plan.rglob("*.geojson")} - {moved_plan / "layers" / "zone.geojson"}
    assert {Path(layer.source()) for layer in layers} == written

    assert [item.text() for item in iface.messageBar().items() if item.level() == Qgis.MessageLevel.Warning] == []

    # 40° W lies in UTM zone 24.
    assert project.crs().authid() == "EPSG:32624"
    assert iface.mapCanvas().extent().contains(on_map(*SAMPLE_VENUE)) and iface.mapCanvas().extent().height() < 3000
    clock = iface.mapCanvas().temporalController()
    assert clock.navigationMode() == QgsTemporalNavigationObject.NavigationMode.Animated
    assert clock.frameDuration().seconds() == 60
    assert clock.temporalExtents().begin().toString("yyyy-MM-dd HH:mm") == "2000-01-01 00:00"
    lasts = clock.temporalExtents().begin().secsTo(clock.temporalExtents().end())
    assert 0 <= lasts - read(moved_plan / "summary.json")["clearance_s"] <= 60


def test_two_frames_differ_and_none_is_drawn_after_the_end(project: QgsProject) -> None:
    flows, extent = [layer_named("walk_flows"), layer_named("vehicle_flows")], project.viewSettings().defaultViewExtent()
    early, later, after = (frame(project, flows, extent, second) for second in (60, 480, 86400))
    assert early != later
    assert early != after == frame(project, [], extent, 0)


def test_a_long_frame_shows_only_the_greens_of_its_first_second(project: QgsProject) -> None:
    greens = layer_named("signal_timings")
    signal = next(layer_named("signal_plans").getFeatures())
    centre = signal.geometry().asPoint()
    own = {green.id(): green for green in greens.getFeatures() if green["signal_id"] == signal["signal_id"]}
    for second in (own[min(own)]["end_s"] - 1, 130):
        drawn = Drawn()
        frame(project, [greens], QgsRectangle.fromCenterAndSize(on_map(centre.x(), centre.y()), 150, 150), second, drawn)
        assert drawn.ids & own.keys() == {key for key, green in own.items() if green["start_s"] <= second < green["end_s"]}


def test_the_layout_prints_its_figures_and_keeps_the_name_as_text(project: QgsProject, moved_plan: Path, tmp_path: Path) -> None:
    assert [layout.name() for layout in project.layoutManager().printLayouts()] == ["Evacuation plan", "Walking routes", "Driving routes"]
    layout, settings = project.layoutManager().layoutByName("Evacuation plan"), QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = type(settings.textRenderFormat)(1)  # As text, not as outlines.
    assert QgsLayoutExporter(layout).exportToPdf(str(tmp_path / "plan.pdf"), settings) == QgsLayoutExporter.ExportResult.Success

    text = " ".join(subprocess.run(["pdftotext", tmp_path / "plan.pdf", "-"], capture_output=True, encoding="utf-8").stdout.split())
    minutes = read(moved_plan / "summary.json")["clearance_s"] // 60
    assert project.title() == ODD_NAME and layout.itemById("title").currentText() == f"Evacuation plan: {ODD_NAME}"
    for expected in (ODD_NAME[:-3], f"3,000 people are out in {minutes} min", "Vehicles, under 50% of capacity", "OpenStreetMap", "0 m"):
        assert expected in text
