"""The venue and the zone on the map canvas. Both are kept in WGS84, so the project may change its system at any time."""
from __future__ import annotations

import math

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsDistanceArea, QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent

from ..algorithms.features import WGS84

CIRCLE_CORNERS = 72
PURPLE = "#5E548E"


class ClickTool(QgsMapTool):
    clicked = pyqtSignal(QgsPointXY)
    finished = pyqtSignal()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.finished.emit()
        elif (point := self.in_degrees(event.mapPoint())) is not None:
            self.clicked.emit(point)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            self.finished.emit()

    def in_degrees(self, point: QgsPointXY) -> QgsPointXY | None:
        """None where the point is not on the Earth."""
        try:
            point = QgsCoordinateTransform(self.canvas().mapSettings().destinationCrs(), WGS84, QgsProject.instance()).transform(point)
        except QgsCsException:
            return None
        return point if abs(point.x()) <= 180 and abs(point.y()) <= 90 else None


class Sketch(QObject):
    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.canvas = canvas
        self.venue: QgsPointXY | None = None
        self.corners: list[QgsPointXY] = []
        self.radius = 0.0
        self.shown = False
        self.earth = QgsDistanceArea()
        self.earth.setEllipsoid("WGS84")
        self.pin = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PointGeometry)
        self.pin.setIconSize(12)
        self.outline = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
        for band, opacity in ((self.pin, 255), (self.outline, 20)):
            band.setStrokeColor(QColor(PURPLE))
            band.setFillColor(QColor(*QColor(PURPLE).getRgb()[:3], opacity))
            band.setWidth(2)
        self.venue_tool, self.zone_tool = ClickTool(canvas), ClickTool(canvas)
        self.venue_tool.clicked.connect(self._place_venue)
        self.zone_tool.activated.connect(self.use_circle)
        self.zone_tool.clicked.connect(self._add_corner)
        self.zone_tool.finished.connect(lambda: canvas.unsetMapTool(self.zone_tool))
        self.changed.connect(self.draw)
        canvas.destinationCrsChanged.connect(self.draw)

    def zone(self) -> QgsGeometry | None:
        """The zone, if one was drawn."""
        return QgsGeometry.fromPolygonXY([self.corners]) if len(self.corners) >= 3 else None

    def reach(self) -> float:
        """How far the zone extends from the venue, in metres."""
        return max((float(self.earth.measureLine(self.venue, corner)) for corner in self.corners), default=self.radius)

    def use_circle(self) -> None:
        self.corners = []
        self.changed.emit()

    def forget_venue(self) -> None:
        self.venue = None
        self.changed.emit()

    def set_radius(self, metres: float) -> None:
        self.radius = metres
        self.changed.emit()

    def set_shown(self, shown: bool) -> None:
        self.shown = shown
        self.draw()

    def draw(self) -> None:
        corners = self.corners or self._circle()
        self.pin.setToGeometry(QgsGeometry.fromPointXY(self.venue) if self.venue is not None else QgsGeometry(), WGS84)
        self.outline.setToGeometry(QgsGeometry.fromPolygonXY([corners]) if corners else QgsGeometry(), WGS84)
        self.pin.setVisible(self.shown)
        self.outline.setVisible(self.shown)

    def shut_down(self) -> None:
        self.canvas.destinationCrsChanged.disconnect(self.draw)
        for tool, band in ((self.venue_tool, self.pin), (self.zone_tool, self.outline)):
            self.canvas.unsetMapTool(tool)
            self.canvas.scene().removeItem(band)

    def _circle(self) -> list[QgsPointXY]:
        bearings = (math.tau * corner / CIRCLE_CORNERS for corner in range(CIRCLE_CORNERS))
        return [] if self.venue is None else [self.earth.computeSpheroidProject(self.venue, self.radius, bearing) for bearing in bearings]

    def _place_venue(self, point: QgsPointXY) -> None:
        self.venue, self.shown = QgsPointXY(point), True
        self.canvas.unsetMapTool(self.venue_tool)
        self.changed.emit()

    def _add_corner(self, point: QgsPointXY) -> None:
        self.corners.append(QgsPointXY(point))
        self.shown = True
        self.changed.emit()
