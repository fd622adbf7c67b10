"""The one mapping from x to columns, which keeps a diagram under its scheme."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Columns:
    """The left margin holds a diagram's name; both hold a clamp or a force at the end of a bar."""

    span: tuple[float, float]
    width: int

    @property
    def first(self) -> int:
        return min(6, self.width // 5)

    @property
    def last(self) -> int:
        return max(self.first, self.width - 1 - min(4, self.width // 8))

    def exact(self, x: float) -> float:
        share = (x - self.span[0]) / (self.span[1] - self.span[0] or 1.0)
        return self.first + min(max(share, 0.0), 1.0) * (self.last - self.first)

    def __call__(self, x: float) -> int:
        return int(self.exact(x) + 0.5 + 1e-9)
