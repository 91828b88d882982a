"""Frames and layers recorded on real devices. Run with -s to see the tally."""

import json
from collections import Counter

from device.aidl import layout_params as insets
from device.aidl.config import DisplayConfig
from device.aidl.layout_params import LayoutParams as LP
from device.os.release import release_for
from device.server.wm.geometry import Geometry
from device.server.wm.layout import Source, Surroundings, compute_frames

CUTOUT_MODES = {"default": 0, "shortEdges": 1, "never": 2, "always": 3}


def attrs_of(row, cutout_mode):
    attrs = LP(row["width"], row["height"], row["type"], row["flags"], gravity=row["gravity"], x=row["x"], y=row["y"])
    attrs.fit_insets_types = sum(getattr(insets, name) for name in row["fit_types"])
    attrs.fit_insets_sides = sum(getattr(insets, f"SIDE_{name}") for name in row["fit_sides"])
    attrs.layout_in_display_cutout_mode = cutout_mode
    return attrs


def our_frames(row, cutout_mode):
    width, height = row["display"]
    attrs, requested = attrs_of(row, cutout_mode), tuple(row["requested"])
    status, navigation = Source((0, 0, width, row["status_bar_px"])), Source(tuple(row["nav_bar_frame"]))
    around = Surroundings((0, 0, width, height), tuple(row.get("cutout", (0, 0, 0, 0))), status, navigation)
    if row["type"] == LP.TYPE_NAVIGATION_BAR and attrs.is_fullscreen():
        # This bar leaves its place to the policy, so that is what is compared.
        natural = (height, width) if row["rotation"] % 2 else (width, height)
        geometry = Geometry(DisplayConfig(*natural, row["density"]))
        _, size, attrs.gravity = geometry.bars(row["rotation"])
        attrs.width, attrs.height = requested = (size, -1) if attrs.gravity & 7 else (-1, size)
        around = Surroundings(around.bounds)
    return compute_frames(attrs, requested, around, row.get("parent_frame") and tuple(row["parent_frame"]))


def why_left_out(row):
    width, height = row["display"]
    if row.get("view_visibility") == 8:
        return "stale: the view is GONE, so Android has not laid it out"
    if row.get("task_bounds", [0, 0, width, height]) != [0, 0, width, height]:
        return "not modelled: picture-in-picture"
    navigation = row["nav_bar_frame"]
    if row["type"] == LP.TYPE_NAVIGATION_BAR and row["gravity"] == 80 and navigation[2] - navigation[0] < width:
        return "stale: the bar's parameters are still those of the last rotation"
    if "cutout" not in row and row["type"] < 2000 and "display_app_size" in row:
        app_width = row["display_app_size"][0]
        if width - app_width not in (0, navigation[2] - navigation[0]):
            return "incomplete: the app area shows a cutout that was not recorded"
    if "cutout_mode" not in row and len({our_frames(row, mode).frame for mode in (0, 1, 3)}) > 1:
        return "incomplete: the frame depends on a cutout mode that was not recorded"
    return None


def test_recorded_frames_and_layers(real):
    rows = json.loads((real / "window_frames.json").read_text())
    left_out, wrong, layers_compared = Counter(), [], 0
    for row in rows:
        if row.get("api") == 31:
            # Every window of that dump belongs to the system.
            layer = 2 if row["type"] < 100 else release_for(31).layers[row["type"]][True]
            layers_compared += 1
            if (layer * 10000 + 1000, release_for(31).sub_layers.get(row["type"], 0)) != (
                row["base_layer"],
                row["sub_layer"],
            ):
                wrong.append((row["title"], "layer", layer))
        if reason := why_left_out(row):
            left_out[reason] += 1
        elif (
            list(frame := our_frames(row, CUTOUT_MODES[row.get("cutout_mode", "default")]).frame)
            != row["expected_frame"]
        ):
            wrong.append((row["source"], row["title"], frame, row["expected_frame"]))
    matched = len(rows) - left_out.total() - len(wrong)
    print(f"\n{matched} of {len(rows)} frames and {layers_compared} layers match; left out: {dict(left_out)}")
    assert wrong == []
    assert matched >= 90
