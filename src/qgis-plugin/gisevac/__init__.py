"""GisEvac for QGIS. It runs the gisevac program and shows what that writes; the model is all in the program."""
from __future__ import annotations

from qgis.gui import QgisInterface

from .plugin import Plugin


def classFactory(iface: QgisInterface | None) -> Plugin:
    return Plugin(iface)
