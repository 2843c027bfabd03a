"""Runs these tests inside a real QGIS, under Xvfb, in a clean profile into which the plugin's zip is installed. Takes pytest's options."""
from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PROGRAM_FOLDER = ROOT / "src" / "GisEvac.Cli" / "bin" / "Debug" / "net10.0"
MOST_SECONDS = 1800

# QGIS would otherwise fetch its news, look for updates and ask about datums.
SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
[app]
plugin_installer\\checkOnStart=false
projections\\promptWhenMultipleTransformsExist=false
"""


def main() -> int:
    if missing := [name for name in ("qgis", "xvfb-run") if not shutil.which(name)]:
        print(f"Skipped: needs {' and '.join(missing)}.")
        return 0
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        (settings := home / "profiles" / "default" / "QGIS").mkdir(parents=True)
        (settings / "QGIS3.ini").write_text(SETTINGS)
        subprocess.run([sys.executable, ROOT / "src" / "qgis-plugin" / "build_zip.py", "-o", home], check=True)
        # QGIS takes the libraries of the first Python on the PATH, and hangs on those of another, such as pyenv's.
        folders = (str(PROGRAM_FOLDER), os.path.dirname(shutil.which("qgis") or ""), os.environ["PATH"])
        environment = {
            **os.environ, "QT_QPA_PLATFORM": "xcb", "PATH": os.pathsep.join(folders),
            "XDG_RUNTIME_DIR": scratch, "QGIS_CUSTOM_CONFIG_PATH": scratch,
            "GISEVAC_TESTS": json.dumps([str(HERE), "-q", "-rs", "-p", "no:cacheprovider", f"--basetemp={home / 'tests'}", *sys.argv[1:]]),
            # Far from UTC, in which QGIS runs its clock.
            "TZ": "Pacific/Auckland",
        }
        return subprocess.run(
            ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", str(MOST_SECONDS),
             "qgis", "--nologo", "--noversioncheck", "--code", str(HERE / "inside_qgis.py")], env=environment).returncode


if __name__ == "__main__":
    sys.exit(main())
