"""The resonance curve with the student's trials, and the limiting-amplitude diagram."""

from lessons.figures import Dot, Line, Plot
from lessons.text import joined
from lessons.topics.vibration import texts
from lessons.topics.vibration.sizing import Cycle
from lessons.units import unit
from lessons.worksheet.sheet import View
from solvers import vibration

MPA = unit("MPa")
_SAMPLES = 120


def resonance(trials: int, view: View) -> Plot:
    """The peak is cut off, or it would flatten everything else."""
    marked = {
        number: (view.values[f"rho_{number}"], view.values[f"beta_{number}"])
        for number in range(1, trials + 1)
        if view.knows(f"beta_{number}")
    }
    right = max([3.0, *(1.1 * ratio for ratio, _ in marked.values())])
    top = max([4.0, *(1.15 * factor for _, factor in marked.values())])
    items: list[Line | Dot] = []
    for start, end in ((0.0, 1.0), (1.0, right)):
        ratios = (start + (end - start) * index / _SAMPLES for index in range(_SAMPLES + 1))
        curve = ((ratio, vibration.course_amplification(ratio)) for ratio in ratios)
        items.append(Line([point for point in curve if point[1] <= top]))
    items += [
        Line([(edge, 0.0), (edge, top)], dashed=True, role="guide") for edge in vibration.RESONANCE_ZONE
    ]
    items += [
        Dot(at, id=f"trial-{number}", label=str(number), role="result") for number, at in marked.items()
    ]
    return Plot("resonance", texts.DIAGRAMS["resonance"], "Ω/ω", "β", items)


def limits(cycle: Cycle, view: View) -> Plot:
    """The fatigue line comes once it is found, the ray and its crossings after it."""
    values = view.values
    yielding = values["sigma_T"] / MPA.scale
    items: list[Line | Dot] = []
    earned = view.knows(*cycle.mean.names(), *cycle.amplitude.names())
    mean, amplitude = (values.of(stress) / MPA.scale for stress in (cycle.mean, cycle.amplitude))
    reach = max(values.of(cycle.fatigue), values.of(cycle.yielding), 1.0)
    top = min(yielding, 1.25 * max(reach * amplitude, values["OA"] / MPA.scale))
    if earned:
        items += [
            Line([(yielding - top, top), (yielding, 0.0)], label="σ_T"),
            Dot((mean, amplitude), label="M", role="load"),
        ]
    if view.knows("OA"):
        items.append(Dot((0.0, values["OA"] / MPA.scale), label="A"))
    if earned and view.knows("OA", "tan_phi"):
        intercept, slope = values["OA"] / MPA.scale, values["tan_phi"]
        end = max(yielding, reach * mean)
        end = min(end, intercept / slope) if slope > 0 else end
        items.append(Line([(0.0, intercept), (end, intercept - slope * end)]))
        items.append(Line([(0.0, 0.0), (reach * mean, reach * amplitude)], dashed=True, role="result"))
        for label, safety in (("M_R", values.of(cycle.fatigue)), ("M_T", values.of(cycle.yielding))):
            items.append(Dot((safety * mean, safety * amplitude), label=label, role="result"))
    return Plot(
        "limits", texts.DIAGRAMS["limits"], joined(["σ_m", MPA], ", "), joined(["σ_a", MPA], ", "), items
    )
