"""The styles of the network and of the backdrop under it."""
from __future__ import annotations

import palette
import signs
from palette import BUS, CAR, GREY, INK, VEHICLE_RAMP, WALK, WALK_RAMP, WHITE
from qml import BESIDE_LINE, IN_AREA, Label, Rule, Style, along, fill, head, line

STREET_SCALE = 6000
PATHS = "('footway', 'path', 'steps', 'cycleway', 'bridleway', 'track', 'pedestrian')"
MAIN_ROADS = "('motorway', 'trunk', 'primary', 'secondary')"


def road(name: str, where: str, colour: str, dash: str = "") -> Rule:
    width = '(0.25 + 0.25 * coalesce("lanes", 1))'
    offset = f"{signs.KERB_SIDE} * ({width} / 2 + 0.1)"
    heads = along(head(colour, f"1.3 + {width}"), 25, 6, offset=offset)
    return Rule(name, where, [line(colour, width, dash, legend=0.7, offset=offset), heads])


def network() -> dict[str, Style]:
    closed, bus_only = 'coalesce("capacity_vph" = 0, false)', 'coalesce(NOT "allows_cars", false)'
    inferred, crosswalk = f"coalesce({signs.INFERRED}, false)", "coalesce(\"kind\" = 'crosswalk', false)"
    in_use = 'coalesce("in_use", true)'
    return {
        "vehicle_links": Style(
            [road("Road, wider with more lanes", f"NOT {closed} AND NOT {bus_only} AND NOT {inferred}", CAR),
             road("Road, lanes guessed", f"NOT {closed} AND NOT {bus_only} AND {inferred}", CAR, "1.3;0.6"),
             road("Buses only", f"NOT {closed} AND {bus_only}", BUS),
             road("Closed", closed, GREY, "0.5;0.5")],
            Label("\"lanes\" || if(\"lanes\" = 1, ' lane, ', ' lanes, ') || round(\"speed_kmh\") || ' km/h'", VEHICLE_RAMP[2], 6.5,
                  place=BESIDE_LINE, distance=1.2, within_scale=2000)),
        "walk_links": Style(
            [Rule("Walkway", f"NOT {crosswalk} AND NOT {inferred}", [line(WALK, 0.3)]),
             Rule("Walkway, inferred", f"NOT {crosswalk} AND {inferred}", [line(WALK, 0.3, "1.3;0.6")]),
             Rule("Crosswalk", f"{crosswalk} AND NOT {inferred}", [line(WALK_RAMP[2], 0.7)]),
             Rule("Crosswalk, inferred", f"{crosswalk} AND {inferred}", [line(WALK_RAMP[2], 0.7, "0.6;0.5")])],
            Label("round(\"width_m\", 1) || ' m'", WALK_RAMP[2], 6.5, place=BESIDE_LINE, within_scale=1000)),
        "movements": Style([Rule("Allowed turn", "", signs.arrow(VEHICLE_RAMP[2], 0.25, 1.6), 1500)]),
        "phases": Style([Rule("Signalled turn or crosswalk", "", signs.arrow(palette.RED_SIGNAL, 0.5, 2.2), signs.JUNCTION_SCALE)]),
        "connections": Style(
            [*signs.places(in_use), Rule("Not in use", f"NOT {in_use}", signs.sign("square", GREY, 1.8))],
            Label("concat(\"name\" || '\\n', if(\"kind\" = 'parking', "
                  f"if({signs.GUESSED}, '~', '') || round(\"parked_cars\") || ' cars', NULL))", within_scale=STREET_SCALE)),
        "signals": Style(signs.signals(), Label('wordwrap("name", 22)', within_scale=signs.JUNCTION_SCALE)),
        "gates": Style(signs.gates(), Label(
            "concat(\"name\" || '\\n', format_number(\"capacity_pph\", 0, 'en') || ' people/h')", WALK_RAMP[2], within_scale=STREET_SCALE)),
        "exits": Style(signs.exits(), Label('"name"', palette.GO, within_scale=signs.JUNCTION_SCALE)),
        "quality": Style(signs.notices("To check"), Label('wordwrap("message", 40)', within_scale=1500)),
        "zone": Style([Rule("Zone to clear", "", [line(palette.ZONE, 0.4, "3;1.5")])], symbol_type="fill"),
        "venue": Style([Rule("Venue", "", [fill(palette.VENUE, palette.VENUE_EDGE)])],
                       Label('wordwrap("name", 10)', INK, 7.5, 8.5, IN_AREA, bold=True)),
    }


def street(name: str, where: str, metres: int, least: float) -> Rule:
    width = f"max({least}, {metres * 1000} / @map_scale)"
    return Rule(name, where, [line(palette.STREET_EDGE, f"{width} + 0.3", legend=least + 0.3), line(WHITE, width, level=1, legend=least)])


def backdrop() -> dict[str, Style]:
    main, path, service = f'"kind" IN {MAIN_ROADS}', f'"kind" IN {PATHS}', "\"kind\" = 'service'"
    return {
        "streets": Style(
            [street("Main road", main, 13, 1.1), street("Street", f"NOT ({main} OR {path} OR {service})", 8, 0.6),
             street("Service road", service, 4, 0.2), Rule("Path", path, [line(palette.STREET_EDGE, 0.15)], STREET_SCALE)],
            Label(f"if({main} OR \"kind\" = 'tertiary' OR @map_scale < {STREET_SCALE}, \"name\", NULL)", palette.STREET_NAME, 6,
                  priority=f"if({main}, 3, 1)", place=BESIDE_LINE, distance=1.2, keeps_clear=False)),
        "railways": Style([Rule("Railway", "", [line(palette.RAILWAY, 0.2)])]),
        "waterways": Style([Rule("River, canal or coast", "", [line(palette.WATER, 0.6)])]),
        "buildings": Style([Rule("Building", "", [fill(palette.BUILDING)])]),
        "water": Style([Rule("Water", "", [fill(palette.WATER)])]),
        "green_areas": Style([Rule("Green space", "", [fill(palette.GREEN_AREA)])]),
    }
