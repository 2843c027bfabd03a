"""What QGIS runs once it has started."""
import json
import os
import sys
import traceback
from pathlib import Path

import pyplugin_installer
import pytest
from qgis.PyQt.QtCore import QTimer


def install_and_test() -> None:
    status = 1
    try:
        [package] = Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"]).glob("*.zip")
        pyplugin_installer.instance().installFromZipFile(str(package))
        status = int(pytest.main(json.loads(os.environ["GISEVAC_TESTS"])))
    except Exception:
        traceback.print_exc()
    sys.stdout.flush()

    # Quitting in the usual way would ask whether to save the project.
    os._exit(status)


QTimer.singleShot(0, install_and_test)
