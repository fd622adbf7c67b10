"""The motors and the stages' ranges, for look-up."""

from lessons.tables import Table
from lessons.text import Phrase, Text, joined
from lessons.topics.drive import table_texts, texts
from solvers import drive
from solvers.rotation import RPM


def span(limits: drive.Range) -> Text:
    return texts.RANGE(low=float(limits[0]), high=float(limits[1]))


def gear_series() -> Text:
    return texts.GEAR_SERIES(
        first=joined(drive.PREFERRED_GEAR_RATIOS, "; "), second=joined(drive.SECOND_GEAR_RATIOS, "; ")
    )


def _motor_rows() -> list[list[Phrase]]:
    def basis(motor: drive.Motor) -> Text:
        return table_texts.SPEED_BASES[motor.speed_basis](other=(motor.other_speed or 0.0) / RPM)

    by_power = sorted(drive.motors().values(), key=lambda motor: (motor.power, motor.poles))
    return [[motor.designation, motor.power / 1e3, motor.speed / RPM, basis(motor)] for motor in by_power]


def _stage_rows() -> list[list[Phrase]]:
    ratios: dict[str, Phrase] = {
        "belt": span(drive.BELT_RATIOS),
        "gear": table_texts.FROM_SERIES,
        "chain": span(drive.CHAIN_RATIOS),
        "bearing": "",
    }
    rows: list[list[Phrase]] = [
        [texts.TYPES[stage][name], span(limits), ratios[stage]]
        for stage, types in drive.EFFICIENCIES.items()
        for name, limits in types.items()
    ]
    return [
        *rows,
        [table_texts.FIRST_SERIES, "", joined(drive.PREFERRED_GEAR_RATIOS, "; ")],
        [table_texts.SECOND_SERIES, "", joined(drive.SECOND_GEAR_RATIOS, "; ")],
    ]


TABLES = (
    Table(
        "motors",
        table_texts.MOTORS,
        table_texts.MOTORS_CITATION,
        table_texts.MOTORS_BASIS,
        table_texts.MOTOR_COLUMNS,
        _motor_rows,
    ),
    Table(
        "drive-stages",
        table_texts.STAGES,
        table_texts.STAGES_CITATION,
        table_texts.STAGES_BASIS,
        table_texts.STAGE_COLUMNS,
        _stage_rows,
    ),
)
