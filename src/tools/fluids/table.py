"""A fluid as curves over temperature, and the data file that is written from it. SI units; t is in kelvin."""
from dataclasses import dataclass, field
from math import ceil, log
from typing import Callable

ATMOSPHERE = 101325.0
GAS_CONSTANT = 8.314462618
ZERO = 273.15
STEP = 5

LIQUID = ["density", "specific_heat", "viscosity", "conductivity", "surface_tension"]
VAPOUR = ["vapour_specific_heat", "vapour_viscosity", "vapour_conductivity"]
COLUMNS = LIQUID + ["expansivity", "pressure", "latent_heat", "vapour_density"] + VAPOUR
CONSTANTS = ["molar_mass", "critical_pressure"]


@dataclass
class Curve:
    """One property. `basis` is the kind of evidence, such as "published curve" or "estimated"."""

    basis: str
    source: str
    at: Callable[[float], float]

    def relative_slope(self, t):
        return log(self.at(t + 0.01) / self.at(t - 0.01)) / 0.02


def constant(source, value, basis="one state only"):
    return Curve(basis, source, lambda t: value)


def expansivity(density):
    return Curve("derived", "slope of the density", lambda t: -density.relative_slope(t))


@dataclass
class Fluid:
    names: list  # the first is its own, and the others are aliases
    description: str
    span: tuple  # of the table, °C
    curves: dict
    trusted: tuple = None  # where a case gets no warning, °C; the whole span if it is not given
    freezing: float = None
    boiling: float = None  # at 1 atm; it gets a row of its own
    nodes: list = field(default_factory=list)  # further rows, °C, so that cited values are kept exactly
    gas: list = None  # the specific heat, viscosity and conductivity of the dilute gas
    hottest_gas: float = 500
    step: float = STEP
    water_fraction: float = None  # by moles, in a solution that is modelled as a liquid only

    def temperatures(self):
        """The table's rows, °C."""
        low, high = self.span
        fixed = {low, high, *self.nodes} | ({round(self.boiling - ZERO, 3)} if self.boiling else set())
        regular = (self.step * i for i in range(ceil(low / self.step), ceil(high / self.step)))
        return sorted(fixed | {c for c in regular if all(abs(c - f) > 0.3 * self.step for f in fixed)})

    def value(self, column, celsius):
        if column == "pressure" and abs(celsius + ZERO - self.boiling) < 1e-3:
            return ATMOSPHERE
        return self.curves[column].at(celsius + ZERO)

    def text(self):
        low, high = self.trusted or self.span
        lines = [
            "# Written by src/tools/fluids/tabulate.py. SI units, but for temperatures, which are in °C.",
            f"description: {self.description}",
            f"trusted_from: {low:g}",
            f"trusted_to: {high:g}",
        ]
        if self.freezing:
            lines.append(f"freezing: {self.freezing - ZERO:.2f}")
        if self.water_fraction:
            lines.append(f"water_mole_fraction: {self.water_fraction:.4f}")
        lines += [f"{key}: {self.curves[key].at(0):.8g}" for key in CONSTANTS if key in self.curves]
        for key in COLUMNS + CONSTANTS:
            if key in self.curves:
                name = "saturation_temperature" if key == "pressure" else key
                lines.append(f"{name}.source: {self.curves[key].basis}: {self.curves[key].source}")
        columns = [column for column in COLUMNS if column in self.curves]
        lines += ["", ",".join(["temperature"] + columns)]
        lines += [row(c, [self.value(column, c) for column in columns]) for c in self.temperatures()]
        if self.gas:
            lines += ["", "# The dilute gas, for film boiling.", ",".join(["temperature"] + VAPOUR)]
            start = self.span[0] + ZERO
            for i in range(9):
                celsius = round(start + (self.hottest_gas - start) * i / 8 - ZERO)
                lines.append(row(celsius, [each(celsius + ZERO) for each in self.gas]))
        return "\n".join(lines) + "\n"


def row(celsius, values):
    return ",".join([f"{celsius:g}"] + [f"{value:.7g}" for value in values])
