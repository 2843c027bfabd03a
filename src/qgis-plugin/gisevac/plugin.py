from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt

from .dock.dock import Dock
from .provider import Provider, icon

MENU = "&GisEvac"


class Plugin:
    """Under qgis_process there is no interface, and only `initProcessing` is called."""

    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.dock: Dock | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.dock = Dock(self.iface)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        action = self.dock.toggleViewAction()
        action.setIcon(icon())
        self.iface.addToolBarIcon(action)
        self.iface.addPluginToMenu(MENU, action)

    def unload(self) -> None:
        if self.dock is not None:
            self.iface.removePluginMenu(MENU, self.dock.toggleViewAction())
            self.iface.removeToolBarIcon(self.dock.toggleViewAction())
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.dock = self.provider = None
