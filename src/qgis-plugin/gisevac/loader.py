"""Puts opened outputs into a project."""
from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from .outputs import Entry, Output

SOURCE = "gisevac/source"


class Loader(QObject):
    """Algorithms run in other threads, and inside models even finish there. Only this object's thread may touch a project."""

    loaded = pyqtSignal(object, object)
    _sent = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._sent.connect(self._add)

    def send(self, output: Output, project: QgsProject) -> None:
        for layer in output.tree.layers():
            layer.moveToThread(self.thread())
        self._sent.emit(output, project)

    @pyqtSlot(object, object)  # type: ignore[misc]
    def _add(self, output: Output, project: QgsProject) -> None:
        root = project.layerTreeRoot()
        for earlier in root.findGroups():
            if earlier.customProperty(SOURCE) == str(output.source):
                project.removeMapLayers(earlier.findLayerIds())
                root.removeChildNode(earlier)
            elif earlier.customProperty(SOURCE):
                earlier.setItemVisibilityChecked(False)
                earlier.setExpanded(False)
        project.addMapLayers(output.tree.layers(), False)
        group = QgsLayerTreeGroup(output.tree.title)
        group.setCustomProperty(SOURCE, str(output.source))
        _fill(group, output.tree)
        root.insertChildNode(0, group)
        if output.plan is not None:
            project.timeSettings().setTemporalRange(output.plan.period)
        self.loaded.emit(output, project)


def group_of(project: QgsProject, source: object) -> QgsLayerTreeGroup | None:
    return next((group for group in project.layerTreeRoot().findGroups() if group.customProperty(SOURCE) == str(source)), None)


def _fill(group: QgsLayerTreeGroup, tree: Entry) -> None:
    for entry in tree.entries:
        if entry.layer is not None:
            node = group.addLayer(entry.layer)
        else:
            node = group.addGroup(entry.title)
            _fill(node, entry)
        node.setItemVisibilityChecked(entry.shown)
        node.setExpanded(entry.expanded)
    group.setIsMutuallyExclusive(tree.one_at_a_time)


LOADER = Loader()
