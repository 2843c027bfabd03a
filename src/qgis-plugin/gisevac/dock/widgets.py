"""Small widgets that the dock's panels share."""
from __future__ import annotations

from typing import Callable

from qgis.gui import QgsMapTool, QgsSpinBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QWidget


def button(text: str, tip: str, action: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.setToolTip(tip)
    widget.clicked.connect(lambda: action())
    return widget


def tool_button(text: str, tip: str, tool: QgsMapTool) -> QPushButton:
    """It is down for as long as its map tool is in use."""
    canvas = tool.canvas()
    widget = button(text, tip, lambda: canvas.unsetMapTool(tool) if canvas.mapTool() is tool else canvas.setMapTool(tool))
    widget.setCheckable(True)
    tool.setButton(widget)
    return widget


def spin(least: int, most: int, value: int, step: int, unit: str = "", when_least: str = "") -> QgsSpinBox:
    widget = QgsSpinBox()
    widget.setShowClearButton(False)
    widget.setRange(least, most)
    widget.setValue(value)
    widget.setSingleStep(step)
    widget.setSuffix(unit)
    widget.setSpecialValueText(when_least)
    return widget


def plain_label() -> QLabel:
    """Names from maps must never be taken for markup."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    widget.setWordWrap(True)
    return widget


def row(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget)
    return holder
