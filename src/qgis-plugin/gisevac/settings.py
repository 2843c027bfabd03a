"""The plugin's settings, which QGIS shows under Options > Processing > Providers."""
from __future__ import annotations

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.PyQt.QtGui import QIcon

PROGRAM = "GISEVAC_PROGRAM"
OVERPASS = "GISEVAC_OVERPASS"


def register(group: str, icon: QIcon) -> None:
    ProcessingConfig.settingIcons[group] = icon
    for setting in (
        # The usual check refuses a file that has gone, and would then block every other Processing option.
        Setting(group, PROGRAM, "The gisevac program (empty: search for it)", "", valuetype=Setting.FILE, validator=lambda _: True),
        Setting(group, OVERPASS, "Overpass server (empty: the program's own choice)", ""),
    ):
        ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    for name in (PROGRAM, OVERPASS):
        ProcessingConfig.removeSetting(name)


def get(name: str) -> str:
    return str(ProcessingConfig.getSetting(name) or "").strip()


def put(name: str, value: str) -> None:
    ProcessingConfig.setSettingValue(name, value)
