"""Measures `invert` on videos of a pulsed spray, made by finite volumes, which share nothing with its method.

    python3 validation/reference/pulsed_video.py SCENE...

It needs NumPy, SciPy and h5py. The spray is a local h that follows the pulses, and the camera sees the middle of
the plate.
"""

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import h5py
import numpy as np
import numpy.typing as npt
from scipy.linalg import expm

PITCH = 2e-4
COLUMNS, ROWS, RIM = 64, 48, 12
HEATING = 3e4


@dataclass
class Scene:
    thickness: float
    cells: int
    conductivity: float
    capacity: float
    side: str
    rate: float
    period: float
    h: float
    noise: float = 0.03
    pattern: float = 0.05
    sharpness: float = 4
    warm_up: int = 300
    frames: int = 300


SCENES = {
    "foil": Scene(25e-6, 2, 15, 3.95e6, "-z", 500, 0.0833, 6e3),
    "square": Scene(25e-6, 2, 15, 3.95e6, "-z", 500, 0.0833, 6e3, sharpness=60),
    "plate": Scene(5e-4, 8, 15, 3.95e6, "-z", 100, 0.5, 1.5e4),
    "window": Scene(1e-3, 24, 30, 3e6, "+z", 500, 0.1, 1.5e4, warm_up=100),
}


def simulate(scene: Scene) -> tuple[npt.NDArray[np.float64], npt.NDArray[np.float64]]:
    """The temperatures that the camera sees, in °C, and the true flux, each as [frame, y, x]."""
    x, y = np.meshgrid(*((np.arange(n + 2 * RIM) - (n + 2 * RIM - 1) / 2) * PITCH for n in (COLUMNS, ROWS)))
    spot = np.exp(-((x - 1.5e-3) ** 2 + (y + 1e-3) ** 2) / (2 * 3e-3**2))
    # Nodes from the sprayed face down, with half cells at both faces. Conduction between them is integrated exactly.
    depth = scene.thickness / scene.cells
    widths = np.r_[0.5, np.ones(scene.cells - 1), 0.5] * depth
    links = np.diff(np.eye(scene.cells + 1), axis=0)
    diffusivity = scene.conductivity / scene.capacity
    steps = max(8, int(np.ceil(5 * diffusivity / PITCH**2 / scene.rate)))
    step = 1 / scene.rate / steps
    system = np.zeros((scene.cells + 2, scene.cells + 2))
    system[:-1, :-1] = -diffusivity / depth * (links.T @ links) / widths[:, None]
    system[0, -1] = -1 / (scene.capacity * widths[0])
    advance = expm(system * step)[:-1]

    def h(time: float) -> npt.NDArray[np.float64]:
        pulse = 1 / (1 + np.exp(-2 * scene.sharpness * (np.sin(2 * np.pi * time / scene.period) - 0.4)))
        return np.asarray(400 + scene.h * spot * pulse)

    field = np.full((scene.cells + 1, *x.shape), 50.0)
    seen, flux = [], []
    for frame in range(scene.warm_up + scene.frames):
        seen.append(field[0 if scene.side == "+z" else -1, RIM:-RIM, RIM:-RIM])
        flux.append((h(frame / scene.rate) * (field[0] - 20))[RIM:-RIM, RIM:-RIM])
        for part in range(steps):
            leaving = h(frame / scene.rate + (part + 0.5) * step) * (field[0] - 20)
            wide = np.pad(field, ((0, 0), (1, 1), (1, 1)), mode="edge")
            lateral = wide[:, 2:, 1:-1] + wide[:, :-2, 1:-1] + wide[:, 1:-1, 2:] + wide[:, 1:-1, :-2] - 4 * field
            field = field + step * (diffusivity * lateral / PITCH**2 + HEATING / scene.thickness / scene.capacity)
            field = np.tensordot(advance, np.concatenate([field, leaving[None]]), 1)
    return np.array(seen[scene.warm_up:]), np.array(flux[scene.warm_up:])


def measure(name: str, scene: Scene, folder: Path) -> None:
    seen, truth = simulate(scene)
    random = np.random.default_rng(1)
    pattern = scene.pattern * (random.normal(size=seen.shape[1:]) + random.normal(size=COLUMNS))
    np.save(folder / "video.npy", seen + pattern + scene.noise * random.normal(size=seen.shape))
    (folder / "case.yaml").write_text(
        "fluid: {name: water, inlet_temperature: 20 degC}\n"
        "heater:\n  surface: plate\n  parts:\n    - name: plate\n"
        f"      material: {{conductivity: {scene.conductivity} W/mK, density: {scene.capacity / 500} kg/m3,"
        " specific_heat: 500 J/kgK}\n"
        f"      box: {{x: [-8.8 mm, 8.8 mm], y: [-7.2 mm, 7.2 mm], z: [{-scene.thickness} m, 0 m]}}\n"
        f"      power: {HEATING * 17.6e-3 * 14.4e-3} W\n"
    )
    program = os.environ.get("SPRAYCOOL", str(Path(__file__).resolve().parents[2] / "spraycool"))
    options = f"--pitch {PITCH}m --unit degC --orientation +x+y --side {scene.side} --frame-rate {scene.rate}Hz"
    command = [program, "invert", "case.yaml", "--temperature-map", "video.npy", "--out", "out", *options.split()]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    with h5py.File(folder / "out" / "results.h5") as results:
        flux, low, high = (results["flux/heat_flux" + edge][:] for edge in ("", "_low", "_high"))
    error, peak = flux - truth, truth.max()
    covered = np.mean((low < truth) & (truth < high), axis=(1, 2))
    print(
        f"{name}: RMS error {np.sqrt(np.mean(error**2)) / peak:.1%} of the peak,"
        f" {np.sqrt(np.mean(error**2, axis=0)).max() / peak:.1%} at the worst pixel;"
        f" peak {flux.max() / peak - 1:+.0%}; {covered.mean():.0%} in the band, {covered.min():.0%} in the worst frame"
    )


if __name__ == "__main__":
    for chosen in sys.argv[1:] or SCENES:
        with tempfile.TemporaryDirectory() as directory:
            measure(chosen, SCENES[chosen], Path(directory))
