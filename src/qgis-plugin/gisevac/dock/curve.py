"""The clearance curve: people out against time."""
from __future__ import annotations

import math
from typing import Sequence

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..summary import Summary

PLAN, BASELINE, GRID, TEXT, NOW = "#00805E", "#6B6B6B", "#E0DDD6", "#1F2328", "#D9661F"
Points = Sequence[Sequence[float]]


def ticks(most: float) -> list[float]:
    """Round values from 0, at most six of them."""
    power = 10.0 ** math.floor(math.log10(max(most, 5) / 5))
    step = next(size * power for size in (1, 2, 5, 10) if most / (size * power) <= 5)
    return [step * index for index in range(int(most / step) + 1)]


class Curve(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plan: Points = ()
        self.baseline: Points = ()
        self.people = 1.0
        self.now: float | None = None
        self.setMinimumHeight(11 * self.fontMetrics().height())
        self.setAccessibleName("Clearance curve")

    def show_plan(self, summary: Summary) -> None:
        self.plan, self.people = summary.fields["curve"], summary.fields["people"]
        self.baseline = (summary.fields.get("baseline") or {}).get("curve", ())
        self.update()

    def mark(self, seconds: float | None) -> None:
        self.now = seconds
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        line, last = self.fontMetrics().height(), max([60, *(point[0] for point in (*self.plan, *self.baseline))])
        left = self.fontMetrics().horizontalAdvance(f"{self.people:,.0f}") + line
        frame = QRectF(self.rect()).adjusted(left, 1.8 * line, -line, -2.4 * line)

        def at(seconds: float, people: float) -> QPointF:
            return QPointF(frame.left() + frame.width() * seconds / last, frame.bottom() - frame.height() * people / self.people)

        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QColor("white"))
        for people in ticks(self.people):
            painter.setPen(QColor(GRID))
            painter.drawLine(QLineF(at(0, people), at(last, people)))
            painter.setPen(QColor(TEXT))
            painter.drawText(QRectF(0, at(0, people).y() - line / 2, left - 4, line), Qt.AlignmentFlag.AlignRight, f"{people:,.0f}")
        for minutes in ticks(last / 60):
            box = QRectF(at(60 * minutes, 0).x() - 2 * line, frame.bottom() + 2, 4 * line, line)
            painter.drawText(box, Qt.AlignmentFlag.AlignHCenter, f"{minutes:g}")
        painter.drawText(QRectF(left, frame.bottom() + line + 2, frame.width(), line), Qt.AlignmentFlag.AlignHCenter, "minutes")
        painter.drawText(QPointF(4, line), "People out" + (" (dashed: unmanaged)" if self.baseline else ""))
        for points, colour, style in ((self.baseline, BASELINE, Qt.PenStyle.DashLine), (self.plan, PLAN, Qt.PenStyle.SolidLine)):
            painter.setPen(QPen(QColor(colour), 2, style))
            painter.drawPolyline(QPolygonF([at(*point) for point in ((0, 0), *points)]))
        if self.now is not None and 0 <= self.now <= last:
            painter.setPen(QColor(NOW))
            painter.drawLine(QLineF(at(self.now, 0), at(self.now, self.people)))
        painter.end()
