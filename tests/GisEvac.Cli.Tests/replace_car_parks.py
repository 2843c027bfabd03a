"""In a QGIS edit session, delete every car park and draw a new one where Lot A was."""
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsFeature, QgsVectorLayer, edit


def replace_car_parks(network: Path) -> None:
    layer = QgsVectorLayer(str(network / "connections.geojson"), "connections", "ogr")
    parks = [feature for feature in layer.getFeatures() if feature["kind"] == "parking"]
    drawn = QgsFeature(layer.fields())
    drawn.setGeometry(next(park for park in parks if park["name"] == "Lot A").geometry())
    drawn["name"] = "New lot"
    drawn["parked_cars"] = 120
    with edit(layer):
        layer.deleteFeatures([park.id() for park in parks])
        layer.addFeature(drawn)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    replace_car_parks(Path(sys.argv[1]))
    application.exitQgis()
