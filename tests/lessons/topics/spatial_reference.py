"""Two independent solutions of a spatial bar whose keys hold bare numbers: vector statics, and PyNiteFEA."""

import numpy as np

LOCAL_X_AND_Y = {"+x": "+y +z", "-x": "+y -z", "+y": "+x -z", "-y": "+x +z", "+z": "+x +y", "-z": "+x -y"}


def vector(word):
    return np.eye(3)["xyz".index(word[1])] * (1 if word[0] == "+" else -1)


def axes(word):
    return [vector(each) for each in (*LOCAL_X_AND_Y[word].split(), word)]


def six_forces(word, force, moment):
    """From the resultant of the free side, about the cut."""
    x, y, z = axes(word)
    return {
        "N": force @ z,
        "Qx": force @ x,
        "Qy": force @ y,
        "Mx": moment @ x,
        "My": -moment @ y,
        "Mk": moment @ z,
    }


class Statics:
    def __init__(self, raw):
        self.loads, self.names = raw["loads"], [load["name"] for load in raw["loads"]]
        self.words = [segment["dir"] for segment in raw["segments"]]
        self.lengths = [segment["length"] for segment in raw["segments"]]
        self.nodes = ["A", *(segment["to"] for segment in raw["segments"])]
        legs = [vector(word) * length for word, length in zip(self.words, self.lengths, strict=True)]
        self.points = np.cumsum([np.zeros(3), *legs], axis=0)

    def at(self, index, position, weights=None):
        """In N and N·m, `position` past the segment's start. `weights` scale loads, by name."""
        cut = self.points[index] + vector(self.words[index]) * position
        force, moment = np.zeros(3), np.zeros(3)
        for load in self.loads:
            along = vector(load["dir"]) * 1e3 * (weights or {}).get(load["name"], 1)
            pushes = []
            if "distributed" in load:
                for leg in range(max(index, self.nodes.index(load["from"])), self.nodes.index(load["to"])):
                    start, end = cut if leg == index else self.points[leg], self.points[leg + 1]
                    pushes.append((load["distributed"] * np.linalg.norm(end - start), (start + end) / 2))
            elif self.nodes.index(load["at"]) > index:
                moment += along * load.get("couple", 0)
                pushes.append((load.get("force", 0), self.points[self.nodes.index(load["at"])]))
            for size, point in pushes:
                force += along * size
                moment += np.cross(point - cut, along * size)
        return six_forces(self.words[index], force, moment)


def finite_elements(raw, inertias):
    """The solved model. `inertias` are (Ix, Iy, Ik) by segment; the area is huge, as N is neglected."""
    from Pynite import FEModel3D

    statics, model = Statics(raw), FEModel3D()
    model.add_material("steel", 2e11, 8e10, 0.25, 0)
    for name, point in zip(statics.nodes, statics.points, strict=True):
        model.add_node(name, *point)
    model.def_support("A", *[True] * 6)
    for index, (about_x, about_y, twist) in enumerate(inertias):
        # PyNite keeps a member's y upright along its Y, or along X where the member itself runs along Y.
        own_y = vector("+x" if statics.words[index][1] == "y" else "+y")
        alike = abs(own_y @ axes(statics.words[index])[1]) > 0.5
        bending = (about_y, about_x) if alike else (about_x, about_y)
        model.add_section(str(index), 1e9 * min(bending), *bending, twist)
        model.add_member(str(index), *statics.nodes[index : index + 2], "steel", str(index))
    for load in statics.loads:
        axis, sign = load["dir"][1].upper(), 1e3 if load["dir"][0] == "+" else -1e3
        if "distributed" in load:
            for index in range(statics.nodes.index(load["from"]), statics.nodes.index(load["to"])):
                model.add_member_dist_load(str(index), f"F{axis}", *[sign * load["distributed"]] * 2)
        else:
            kind, letter = ("force", "F") if "force" in load else ("couple", "M")
            model.add_node_load(load["at"], letter + axis, sign * load[kind])
    model.analyze_linear(check_stability=False, sparse=False)
    return model
