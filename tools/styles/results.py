"""The styles of a plan's results. Width is people carried, on one scale for walkers and vehicles; shade is load."""
from __future__ import annotations

from xml.etree.ElementTree import Element

import signs
from palette import BUS, CAR, GO, INK, NOTICE, VEHICLE_RAMP, WALK, WALK_RAMP, WHITE
from qml import BESIDE_LINE, Label, Rule, Style, along, head, letter, line, marker

LOADS = (("under 50%", "{0} < 0.5"), ("50–85%", "{0} >= 0.5 AND {0} <= 0.85"), ("over 85%", "{0} > 0.85"))
CASING, ARROWS = 0, 5
BOTTLENECKS_SHOWN = 3


def per_minute(field: str) -> str:
    return f'(({field}) * 60 / ("end_s" - "start_s"))'


def total_width(field: str) -> str:
    return f'min(0.45 + sqrt("{field}") / 48, 4)'


def rate_width(field: str) -> str:
    return f"min(0.45 + sqrt({per_minute(field)}) / 8, 4)"


def figure(value: str, unit: str, least: float | str = 0.5) -> str:
    return f"if({value} >= {least}, format_number({value}, 0, 'en') || ' {unit}', NULL)"


def worth_a_label(at_overview: float) -> str:
    """A least figure that falls as the map is enlarged."""
    return f"max(0.5, {at_overview} * (min(@map_scale, 12000) / 10000) ^ 2)"


def joined(separator: str, *parts: str) -> str:
    return f"nullif(array_to_string(array_filter(array({', '.join(parts)}), @element IS NOT NULL), '{separator}'), '')"


def by_size(field: str, base: float) -> str:
    return f'min(10, {base} + log10(1 + "{field}"))'


def heads(colour: str, width: str, offset: str | None = None) -> Element:
    return along(head(colour, f"1.7 + 1.35 * {width}", WHITE), 22, 5, ARROWS, offset)


def road(colour: str, width: str, level: int) -> list[Element]:
    offset = f"{signs.KERB_SIDE} * {width} / 2"
    return [
        line(WHITE, f"{width} + 0.4", level=CASING, offset=offset),
        line(colour, width, level=level, offset=offset),
        heads(colour, width, offset),
    ]


def walkway(colour: str, width: str, level: int, inferred: bool = False) -> list[Element]:
    casing = line(WHITE, f"{width} + 0.4", level=CASING)
    if inferred:
        return [casing, line(colour, width, dash="1.3;0.6", level=level), heads(colour, width)]
    dots = along(marker("circle", WHITE, f"0.5 * {width}", edge_width=0, legend=0.7), 1.8, 0.9, ARROWS - 1)
    return [casing, line(colour, width, level=level), dots, heads(colour, width)]


def roads(load: str, width: str) -> list[Rule]:
    return [Rule(f"Vehicles, {name} of capacity", where.format(load), road(colour, width, level))
            for level, ((name, where), colour) in enumerate(zip(LOADS, VEHICLE_RAMP), start=1)]


def walkways(load: str, width: str, also: str = "", inferred: bool = False) -> list[Rule]:
    kind = "On an inferred walkway" if inferred else "Walkers"
    return [Rule(f"{kind}, {name}{'' if inferred else ' of capacity'}", where.format(load) + also, walkway(colour, width, level, inferred))
            for level, ((name, where), colour) in enumerate(zip(LOADS, WALK_RAMP), start=1)]


def on_link(text: str, colour: str, width: str, priority: str) -> Label:
    return Label(text, colour, size=6.5, priority=priority, place=BESIDE_LINE, distance=f"{width} + 0.3")


def named(text: str) -> str:
    return joined("\\n", f'if(@map_scale < {signs.JUNCTION_SCALE}, wordwrap("name", 22), NULL)', text)


def whole_plan() -> dict[str, Style]:
    driven, walked = total_width("evacuees"), total_width("people")
    about = f"if({signs.GUESSED}, '~', '')"
    vehicles = "if(\"kind\" = 'parking', {}, if(\"kind\" = 'bus', {}, {}))".format(
        figure('"vehicles"', "cars"), figure('"vehicles"', "buses"), figure('"evacuees"', "by train"))
    out = "if(\"mode\" = 'walk', {}, if(\"mode\" = 'car', {}, {}))".format(
        *(figure('"evacuees"', f"out {how}") for how in ("on foot", "by car", "by bus")))
    placed = "\"kind\" <> 'fleet'"
    rank = [marker("circle", INK, 4.6), letter("1", WHITE, 3.2, "to_string(attribute('rank'))")]
    return {
        "vehicle_totals": Style(roads('"peak_load"', driven), on_link(
            joined(", ", figure('"cars"', "cars", worth_a_label(300)), figure('"buses"', "buses", worth_a_label(15))),
            VEHICLE_RAMP[2], driven, by_size("evacuees", 2))),
        "walk_totals": Style(
            walkways('"peak_load"', walked, f" AND NOT {signs.INFERRED}") + walkways('"peak_load"', walked, f" AND {signs.INFERRED}", True),
            on_link(figure('"people"', "walkers", worth_a_label(600)), WALK_RAMP[2], walked, by_size("people", 2))),
        "routes": Style(
            [Rule("On foot", "\"mode\" = 'walk'", walkway(WALK, walked, 3)),
             Rule("By car", "\"mode\" = 'car'", road(CAR, walked, 1)),
             Rule("By bus", "\"mode\" = 'bus'", road(BUS, walked, 2))],
            on_link(figure('"people"', "people") + " || coalesce(' to ' || \"to_name\", '')", INK, walked, by_size("people", 2))),
        "origin_totals": Style(signs.gates(), Label(named(figure('"people"', "people")), WALK_RAMP[2], priority=6, within_scale=6000)),
        "connection_totals": Style(signs.places(), Label(
            f"if(\"evacuees\" >= {worth_a_label(500)}, {named(f'{about} || {vehicles}')}, NULL)", priority=by_size("evacuees", 4))),
        "exit_totals": Style(
            [Rule(rule.label, f"{rule.where} AND \"mode\" <> 'rail'", rule.layers) for rule in signs.exits()],
            Label(f"if(\"evacuees\" >= {worth_a_label(100)}, {out}, NULL)", GO, priority=by_size("evacuees", 7), bold=True)),
        "signal_plans": Style(signs.signals(), Label(named("'cycle ' || round(\"cycle_s\") || ' s'"), within_scale=4000)),
        "officer_posts": Style(
            [Rule("Officer post", "", [marker("equilateral_triangle", NOTICE, 4, INK)])],
            Label("'Officer, minutes ' || floor(\"first_s\" / 60) || '–' || ceil(\"last_s\" / 60)", priority=7, within_scale=6000)),
        "bottlenecks": Style([
            Rule("Bottleneck, by rank", f'{placed} AND "rank" <= {BOTTLENECKS_SHOWN}', rank),
            Rule("Lesser bottleneck", f'{placed} AND "rank" > {BOTTLENECKS_SHOWN}',
                 [marker("circle", INK, 3.4), letter("4", WHITE, 2.2, "to_string(attribute('rank'))")], within_scale=6000)],
            Label('wordwrap("name", 22)', within_scale=signs.JUNCTION_SCALE)),
        "warnings": Style(signs.notices("Warning"), Label('wordwrap("message", 40)', within_scale=signs.JUNCTION_SCALE)),
    }


def timed() -> dict[str, Style]:
    driven, walked = rate_width('"evacuees"'), rate_width('"people"')
    vehicles = per_minute('"cars" + "buses"')
    traffic = joined(", ", figure(vehicles, "vehicles/min", 2), figure('"queue_veh"', "queuing", 5))
    people, out = per_minute('"people"'), per_minute('"evacuees"')
    return {
        "vehicle_flows": Style(roads('"load"', driven), on_link(traffic, VEHICLE_RAMP[2], driven, by_size("evacuees", 2)), timed=True),
        "walk_flows": Style(
            walkways('"load"', walked), on_link(figure(people, "walkers/min", 10), WALK_RAMP[2], walked, by_size("people", 2)), timed=True),
        "movement_flows": Style(
            [Rule("Turning vehicles", "", signs.arrow(CAR, 0.6, 2.6), signs.JUNCTION_SCALE)], timed=True),
        "origin_flows": Style(
            [Rule("Gate in use", "", signs.sign("pentagon", WALK, 3))],
            Label(figure(people, "people/min"), WALK_RAMP[2], within_scale=6000), timed=True),
        "connection_flows": Style(
            [Rule(f"{name} in use", f"\"kind\" = '{kind}'", signs.sign(shape, colour, size, text))
             for kind, name, shape, colour, text, size in signs.PLACES],
            Label(figure('"waiting"', "waiting", 10), priority=by_size("waiting", 5)), timed=True),
        "exit_flows": Style(
            [Rule("Exit in use", "\"mode\" <> 'rail'", signs.sign("circle", GO, 3.4, "E"))],
            Label(figure(out, "out/min", 2), GO, priority=8, bold=True), timed=True),
        "signal_timings": Style([Rule("Green now", "", signs.arrow(GO, 1, 3.6), signs.JUNCTION_SCALE)], timed=True),
    }
