"""Makes noisy logs of known fluxes, inverts them, and prints the errors that docs/models/invert.md quotes.

Needs NumPy and SciPy. From the project's root: python3 validation/reference/probe_logs.py [SCENE ...]
The temperatures come from finite differences on nodes in two dimensions, or from a cosine series in
three. Neither shares anything with the program.
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
from scipy import sparse
from scipy.fft import dctn
from scipy.sparse.linalg import splu

Array = npt.NDArray[Any]
Flux = Callable[[Array, float, Array], Any]
Material = tuple[float, float]

STEEL, ALUMINIUM = (20, 4.4e6), (170, 2.5e6)  # conductivity, and heat capacity per volume
NOISE, STEP, END, SUBSTEPS, START = 0.1, 0.05, 20, 10, 600


def line(nodes: Array, radial: bool) -> tuple[Array, Any]:
    """The volumes of the nodes along one coordinate, and their conductance matrix."""
    faces = np.r_[nodes[0], (nodes[1:] + nodes[:-1]) / 2, nodes[-1]]
    volumes = np.abs(np.diff(faces**2 / 2 if radial else faces))
    links = (faces[1:-1] if radial else 1) / np.abs(np.diff(nodes))
    return volumes, sparse.diags([-links, np.r_[links, 0] + np.r_[0, links], -links], [-1, 0, 1])


def solve(shape: str, material: Material, flux: Flux, places: Sequence[int]) -> Array:
    """The readings 1 mm under the places, and the true flux and temperature above them, at each row."""
    along = np.arange(0 if shape == "disc" else -120, 121) * 0.25e-3
    down = np.arange(101) * 1e-4
    widths, lateral = line(along, shape == "disc")
    depths, normal = line(0.01 - down if shape == "bar" else down, shape == "bar")
    areas = widths * (0.01 if shape == "bar" else 1)
    conduction = material[0] * (sparse.kron(sparse.diags(depths), lateral) + sparse.kron(normal, sparse.diags(widths)))
    capacity = material[1] * np.outer(depths, widths).ravel() * SUBSTEPS / STEP
    solver = splu((sparse.diags(1.5 * capacity) + conduction).tocsc(), permc_spec="MMD_AT_PLUS_A")
    columns = [np.argmin(abs(along - place * 1e-3)) for place in places]
    now = before = np.full(capacity.size, float(START))
    rows = []
    for step in range(round(END / STEP) * SUBSTEPS + 1):
        leaving = flux(along * 1e3, step * STEP / SUBSTEPS, (2 * now - before)[: along.size])
        load = capacity * (2 * now - before / 2)
        load[: along.size] -= areas * leaving
        before, now = now, solver.solve(load)
        if step % SUBSTEPS == 0:
            rows.append([now[10 * along.size:][columns], leaving[columns], now[columns]])
    return np.moveaxis(np.array(rows), 1, 0)


def series(material: Material, flux: Callable[[Array, Array, float], Any], places: Array) -> Array:
    """The same for a plate whose flux depends on x, y and time alone."""
    centres = (np.arange(96) + 0.5) * 60 / 96 - 30
    across, down = np.arange(48) * np.pi / 0.06, np.arange(200) * np.pi / 0.01
    rates = material[0] / material[1] * np.add.outer(np.add.outer(across**2, across**2), down**2) + 1e-9
    halved = np.r_[0.5, np.ones(199)]
    weights = np.einsum("i,j,k->ijk", halved[:48], halved[:48], halved) * 2 / (96**2 * 0.01 * material[1])
    waves = [np.cos(np.outer(places[:, axis] * 1e-3 + 0.03, across)) for axis in (0, 1)]
    shares = -np.expm1(-rates * STEP / 2)
    amplitudes, rows = np.zeros(rates.shape), []
    for row in range(round(END / STEP) + 1):
        fields = [np.einsum("ij,pi,pj->p", amplitudes @ np.cos(down * depth), *waves) for depth in (1e-3, 0)]
        rows.append([START + fields[0], flux(places[:, 0], places[:, 1], row * STEP), START + fields[1]])
        for part in (0.25, 0.75):
            leaving = dctn(flux(centres[:, None], centres[None, :], (row + part) * STEP))[:48, :48, None]
            amplitudes -= (leaving * weights / rates + amplitudes) * shares
    return np.moveaxis(np.array(rows), 1, 0)


def wandering_spot(x: Array, y: Array, t: float) -> Any:
    shape = np.exp(-(((x + 8 - 0.7 * t) / 12) ** 2) - ((y - 3) / 18) ** 2)
    return np.clip(t - 1, 0, 1) * (1e5 + 1.2e6 * shape * np.sin(0.3 * t) ** 2)


def slowing_front(x: Array, y: Array, t: float) -> Any:
    behind = 14 * np.sqrt(max(0, t - 1)) - 32 - x + 0 * y
    return np.clip(t - 1, 0, 1) * (1.5e5 + 2e6 * np.exp(-np.maximum(behind, 0) / 15) / (1 + np.exp(-behind / 1.5)))


def spreading_patch(x: Array, y: Array, t: float) -> Any:
    behind = 1.8 * (t - 2) - np.hypot(x + 6, y - 4)
    return np.clip(t - 1, 0, 1) * (8e4 + 1.2e6 * np.exp(-np.maximum(behind, 0) / 12) / (1 + np.exp(-behind / 2)))


def oblique_front(x: Array, y: Array, t: float) -> Any:
    behind = 3.5 * (t - 2) - (0.87 * x + 0.5 * y + 25)
    return np.clip(t - 1, 0, 1) * (1e5 + 1.5e6 * np.exp(-np.maximum(behind, 0) / 20) / (1 + np.exp(-behind / 1.5)))


def late_patch(x: Array, y: Array, t: float) -> Any:
    behind = 2.5 * (t - 4) - np.hypot(x - 3, y + 9)
    return np.clip(t - 1, 0, 1) * (1.5e5 + 1.6e6 * np.exp(-np.maximum(behind, 0) / 8) / (1 + np.exp(-behind / 1.5)))


def slanted_front(x: Array, y: Array, t: float) -> Any:
    behind = 4 * (t - 2) - (0.37 * x - 0.93 * y + 28)
    return np.clip(t - 1, 0, 1) * (6e4 + 1.8e6 * np.exp(-np.maximum(behind, 0) / 10) / (1 + np.exp(-behind / 2)))


def pulsed_fan(x: Array, y: Array, t: float) -> Any:
    return (1 + np.tanh(4 * np.sin(t - 1.5))) * 1e6 / (1 + ((x - 5) / 14) ** 4) + 0 * y


def spot(x: Array, t: float, _: Array) -> Any:
    return 1.5e6 * np.exp(-((x / 8) ** 2)) * np.exp(-(((t - 9) / 3) ** 2))


def front(distance: Callable[[Array], Array]) -> Flux:
    def flux(x: Array, t: float, surface: Array) -> Any:
        wet = (1 + np.tanh((3 * (t - 2) - distance(x)) / 2)) / 2
        return np.clip(t - 1, 0, 1) * (300 + 5000 * wet) * (surface - 20)

    return flux


def quench(x: Array, t: float, surface: Array) -> Any:
    boiling = np.interp(surface, [20, 100, 250, 420, 600], [0, 4e5, 2.5e6, 4e5, 5e5])
    return np.clip(t - 1, 0, 1) * boiling


SEVEN = range(-18, 19, 6)
SCENES: dict[str, tuple[str, Material, Flux, Sequence[int]]] = {
    "spot-steel": ("plate", STEEL, spot, SEVEN),
    "spot-aluminium": ("plate", ALUMINIUM, spot, SEVEN),
    "spot-disc": ("disc", ALUMINIUM, spot, range(0, 25, 6)),
    "front-steel": ("plate", STEEL, front(abs), range(0, 25, 6)),
    "front-aluminium": ("plate", ALUMINIUM, front(abs), range(0, 25, 6)),
    "front-sparse": ("plate", ALUMINIUM, front(abs), [3, 15, 27]),
    "front-across": ("plate", ALUMINIUM, front(lambda x: x + 12), range(0, 25, 6)),
    "front-both-ways": ("plate", STEEL, front(abs), SEVEN),
    "bar": ("bar", STEEL, quench, [0]),
    "bar-front": ("bar", STEEL, front(lambda x: x + 12), range(0, 25, 6)),
}
SERIES: dict[str, tuple[Material, Callable[[Array, Array, float], Any], Array]] = {
    "wandering-spot": ((110, 3.2e6), wandering_spot, np.array([(x, y) for x in (-10, 0, 10) for y in (-10, 0, 10)])),
    "spreading-patch": ((45, 3.8e6), spreading_patch, np.array([(x, y) for x in (-8, 0, 8) for y in (-8, 0, 8)])),
    "slowing-front": ((70, 4.3e6), slowing_front, np.array([(x, 0) for x in (-20, -13, -4, 3, 12, 19)])),
    "oblique-front": ((30, 4e6), oblique_front, np.array([(x, y) for x in (-9, 0, 9) for y in (-4.5, 4.5)])),
    "late-patch": ((25, 4.2e6), late_patch, np.array([(x, y) for x in (-7, 0, 7) for y in (-7, 0, 7)])),
    "slanted-front": ((120, 3e6), slanted_front, np.array([(x, y) for x in (-10, 0, 10) for y in (-5, 5)])),
    "pulsed-fan": ((390, 3.45e6), pulsed_fan, np.array([(x, 0) for x in range(-16, 17, 8)])),
}
PARTS = {
    "plate": "box: {x: [-30 mm, 30 mm], y: [-30 mm, 30 mm], z: [-10 mm, 0 mm]}",
    "disc": "cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 30 mm, span: [-10 mm, 0 mm]}",
    "bar": "cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 10 mm, span: [-30 mm, 30 mm]}",
}


def case(shape: str, material: Material, places: Array) -> str:
    at = "[9 mm, {1} mm, {0} mm]" if shape == "bar" else "[{} mm, {} mm, -1 mm]"
    return f"""heater:
  surface: {"{part: solid, side: round}" if shape == "bar" else "solid"}
  parts:
    - name: solid
      material: {{conductivity: {material[0]} W/mK, density: 5000 kg/m3, specific_heat: {material[1] / 5000} J/kgK}}
      {PARTS[shape]}
  probes: [{", ".join(f"{{name: p{i}, at: {at.format(*place)}}}" for i, place in enumerate(places))}]
"""


def measure(name: str, folder: Path) -> None:
    if name in SCENES:
        shape, material, flux, row_of_probes = SCENES[name]
        readings, truth, temperature = solve(shape, material, flux, row_of_probes)
        places = np.array([(x, 0) for x in row_of_probes])
    else:
        shape, (material, _, places) = "plate", SERIES[name]
        readings, truth, temperature = series(*SERIES[name])
    noisy = readings + NOISE * np.random.default_rng(1).standard_normal(readings.shape)
    header = ",".join(["time (s)"] + [f"p{i} (degC)" for i in range(len(places))])
    np.savetxt(folder / "log.csv", np.c_[np.arange(len(noisy)) * STEP, noisy], "%.3f", ",", header=header, comments="")
    (folder / "case.yaml").write_text(case(shape, material, places))
    program = os.environ.get("SPRAYCOOL", "./spraycool")
    command: list[Any] = [program, "invert", folder / "case.yaml", folder / "log.csv"]
    with open(folder / "terminal.txt", "w") as terminal:
        subprocess.run(command + ["--out", folder / "out"], stdout=terminal, stderr=terminal, check=True)
    with open(folder / "out" / ("probes.csv" if len(places) > 1 else "history.csv")) as file:
        rows = list(csv.DictReader(file))

    def column(key: str) -> Array:
        return np.array([float(row[key]) for row in rows]).reshape(truth.shape)

    def held(values: Array, key: str, unit: str) -> Any:
        return np.mean((column(f"{key}_low_{unit}") <= values) & (values <= column(f"{key}_high_{unit}")))

    found = column("heat_flux_w_m2")
    print(
        f"{name}: RMS error at the worst probe {np.sqrt(np.mean((found - truth) ** 2, 0)).max() / truth.max():.1%},",
        f"worst peak {max((found.max(0) - truth.max(0)) / truth.max(), key=abs):+.1%},",
        f"in the band {held(truth, 'heat_flux', 'w_m2'):.0%}",
        f"(temperature {held(temperature, 'surface_temperature', 'c'):.0%}),",
        "front", json.loads((folder / "out" / "summary.json").read_text()).get("front"),
    )


for scene in sys.argv[1:] or [*SCENES, *SERIES]:
    with tempfile.TemporaryDirectory() as scratch:
        measure(scene, Path(scratch))
