"""Builds the plugin's zip. The QGIS plugin repository also wants --email and --repository; installing from the file does not."""
from __future__ import annotations

import argparse
import zipfile
from pathlib import Path
from xml.etree import ElementTree

PLUGIN = Path(__file__).resolve().parent / "gisevac"
ROOT = PLUGIN.parents[2]
STYLES = ("buildings", "streets", "venue", "water")


def build(folder: Path, links: dict[str, str]) -> Path:
    version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
    files = {path.relative_to(PLUGIN).as_posix(): path.read_bytes() for path in PLUGIN.rglob("*") if path.suffix in (".py", ".svg", ".txt")}
    files.update({f"styles/{name}.qml": (ROOT / "styles" / f"{name}.qml").read_bytes() for name in STYLES})
    files["LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files["metadata.txt"] += "".join(f"{key}={value}\n" for key, value in {"version": version, **links}.items()).encode()
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"gisevac.{version}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(f"{PLUGIN.name}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", type=Path, default=Path("out-plugin"), help="the folder to write to (default: %(default)s)")
    parser.add_argument("--email", help="the maintainer's address")
    parser.add_argument("--repository", help="the address of the source code")
    parser.add_argument("--tracker", help="the address for bug reports (default: the repository)")
    parser.add_argument("--homepage", help="the address of the manual (default: the repository)")
    given = parser.parse_args()
    links = {"email": given.email, **{key: getattr(given, key) or given.repository for key in ("repository", "tracker", "homepage")}}
    print(build(given.output, {key: value for key, value in links.items() if value}))


if __name__ == "__main__":
    main()
