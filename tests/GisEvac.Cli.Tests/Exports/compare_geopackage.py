"""Opens each layer of a plan in QGIS twice, from its GeoJSON and from the GeoPackage, and prints what differs as JSON."""
import json
import os
import sys
from pathlib import Path
from typing import Any, Dict, List

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime


def plain(value: Any) -> Any:
    return value.toString("yyyy-MM-ddTHH:mm:ss") if isinstance(value, QDateTime) else value or None


def describe(layer: Any) -> Dict[str, Any]:
    names = [name for name in layer.fields().names() if name != "fid"]
    return {
        "fields": names,
        "features": [(row.geometry().asWkt(7), [plain(row[name]) for name in names]) for row in layer.getFeatures()],
        "extent": layer.extent().toString(6),
        "crs": layer.crs().authid(),
        "legend": [(item.label(), item.symbol() and item.symbol().color().name()) for item in layer.renderer().legendSymbolItems()],
        "temporal": layer.temporalProperties().isActive(),
    }


application = QgsApplication([], False)
application.initQgis()
faults: List[str] = []
paths = sorted(Path(sys.argv[2]).rglob("*.geojson"))
for path in paths:
    expected = describe(QgsVectorLayer(str(path), path.stem, "ogr"))
    packed = describe(QgsVectorLayer(f"{sys.argv[1]}|layername={path.stem}", path.stem, "ogr"))
    faults += [f"{path.stem}: {aspect}" for aspect in expected if expected[aspect] != packed[aspect]]
print(json.dumps({"layers": len(paths), "faults": faults}), flush=True)

# QGIS may crash while Python tears its objects down.
os._exit(0)
