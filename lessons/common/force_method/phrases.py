"""The words of a primary system, in both languages, and whole phrases put into those words."""

import re

HINGE = re.compile(r"hinges?|шарнир(?:[ауеы]|о[мв]|ами|ах)?")
CUT = re.compile(r"cuts?|разре\w+|рассе\w+")
SUPPORT = re.compile(r"supports?|props?|clamps?|rollers?|pins?|опор\w*|заделк\w+|кат(?:ок|к\w+)")
FILLER = re.compile(
    r"at|in|on|of|the|and|over|through|remove[ds]?|release[ds]?|insert|put|reactions?|nodes?|points?|members?|"
    r"middle|mid|x|z|deg|from|forces?|constraints?|redundants?|fixed|pinned|hinged|bending|"
    r"в|во|на|над|и|от|по|через|х|град|уз\w+|точк\w+|сечени\w+|стерж\w+|\w*середин\w+|реакци\w+|связ\w+|"
    r"отбр\w+|убр\w+|убир\w+|убер\w+|удал\w+|сн(?:им|я)\w+|врез\w+|вреж\w+|вве\w+|ввод\w+|(?:в|по)?став\w+|сил[аыу]|"
    r"шарнирн\w+|(?:не)?подвижн\w+|ж[её]стк\w+|лишн\w+|изгибающ\w+|промежуточн\w+|"
    r"beam|column|ring|arc|ригел\w+|стойк\w+|кольц\w+|дуг[аиуе]|участ\w+|балк\w+"
)
COMPONENTS = {
    "H": re.compile(r"horizontal|горизонтальн\w+"),
    "V": re.compile(r"vertical|вертикальн\w+"),
    "M": re.compile(r"moments?|couples?|момент\w*"),
    "Q": re.compile(r"shear|поперечн\w+"),
    "N": re.compile(r"axial|продольн\w+"),
}
"""H and V are a support's reactions."""
CANTILEVER = re.compile(r"\s*(?:(?:a\s+)?cantilever|консоль)[\s.]*", re.IGNORECASE)
OPPOSITE = {"up": "down", "down": "up", "left": "right", "right": "left", "cw": "ccw", "ccw": "cw"}

_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), instead)
    for pattern, instead in (
        (
            r"замен\w+\s+заделку\s+(?:в\s+)?(\w+)\s+(?:на\s+)?"
            r"(?:шарнир(?:ом)?\b|шарнирн(?:о\W?неподвижн)?(?:ой|ую)\s+опор\w+)",
            r"hinge \1",
        ),
        (r"replace\s+(?:the\s+)?clamp\s+(?:at\s+)?(\w+)\s+(?:by|with)\s+a\s+(?:pin|hinge)\b", r"hinge \1"),
        (
            r"\b(гориз\w+|вертик\w+|horizontal|vertical)\s+(?:и|and)\s+"
            r"(гориз\w+|вертик\w+|horizontal|vertical)\b((?:(?!\s(?:и|and)\s)[^,;])+)",
            r"\1\3, \2\3",
        ),
        (r"(?<=\w)\^(?=[xyху]\b)", ""),
        (r"\bпротив\s+час\w*(?:\s+стрелки)?|\b(?:anti|counter)-?clockwise|↺", " ccw "),
        (r"\bпо\s+час\w*(?:\s+стрелке)?|\bclockwise|↻", " cw "),
        (r"\bвверх\b|\bupwards?\b|↑", " up "),
        (r"\bвниз\b|\bdownwards?\b|↓", " down "),
        (r"\bвправо\b|→", " right "),
        (r"\bвлево\b|←", " left "),
    )
]


def plainly(typed: str) -> str:
    """With a clamp turned into a pin as a hinge, each reaction named apart, and each direction as one of `OPPOSITE`."""
    for pattern, instead in _REWRITES:
        typed = pattern.sub(instead, typed)
    return typed
