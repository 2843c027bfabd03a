"""Prints the layout of a plan's QGIS project as a small PNG: print_layout.py out/evacuation.qgz map.png"""
import os
import sys
from typing import Final

from PIL import Image
from qgis.core import QgsApplication, QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import QSize

DOTS_PER_INCH = 150
MAXIMUM_COVERAGE: Final = 1


def print_layout(project_path: str, image_path: str) -> None:
    project = QgsProject.instance()
    if not project.read(project_path):
        sys.exit(f"{project_path} cannot be read: {project.error()}")
    image = QgsLayoutExporter(project.layoutManager().layoutByName("Evacuation plan")).renderPageToImage(0, QSize(), DOTS_PER_INCH)
    if not image.save(image_path):
        sys.exit(f"{image_path} cannot be written.")
    Image.open(image_path).convert("RGB").quantize(method=MAXIMUM_COVERAGE, kmeans=1).save(image_path, optimize=True)


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    print_layout(*sys.argv[1:])
    application.exitQgis()
