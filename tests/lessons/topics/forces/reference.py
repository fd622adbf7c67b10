"""A problem's forces as complex numbers, in kN, without the topic's code."""

import cmath
import math

HALF_AXES = {"right": 0, "up": 90, "left": 180, "down": 270}


def vectors(loads):
    def heading(load):
        turned = load.get("angle", 0) * (-1 if load.get("turn") == "cw" else 1)
        return HALF_AXES.get(load["dir"], load["dir"]) + turned

    return [cmath.rect(load["force"], math.radians(heading(load))) for load in loads]


def degrees(vector):
    return math.degrees(cmath.phase(vector)) % 360
