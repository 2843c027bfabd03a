"""Turns a layer into GeoJSON in WGS84, whatever its format, system or selection."""
from __future__ import annotations

import json

from qgis.core import (
    NULL, QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureRequest, QgsFeatureSource, QgsProcessingContext, QgsProcessingException)

WGS84 = QgsCoordinateReferenceSystem("EPSG:4326")


def as_geojson(source: QgsFeatureSource | None, title: str, context: QgsProcessingContext) -> str:
    if source is None or not source.sourceCrs().isValid():
        raise QgsProcessingException(f"The layer for \"{title}\" cannot be read, or has no coordinate system.")
    request = QgsFeatureRequest().setDestinationCrs(WGS84, context.transformContext())
    features = [_geojson(feature, title) for feature in source.getFeatures(request)]
    if not features:
        raise QgsProcessingException(f"The layer for \"{title}\" has no features.")
    return json.dumps({"type": "FeatureCollection", "features": features}, default=str)


def _geojson(feature: QgsFeature, title: str) -> dict[str, object]:
    geometry = feature.geometry()
    if geometry.isEmpty():
        raise QgsProcessingException(f"Feature {feature.id()} of the layer for \"{title}\" has no place on the map.")
    geometry.convertToStraightSegment()
    fields = {name: value for name, value in zip(feature.fields().names(), feature.attributes()) if value not in (None, NULL)}
    return {"type": "Feature", "geometry": json.loads(geometry.asJson(7)), "properties": fields}
