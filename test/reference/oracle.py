"""The correlation matrix of a design, by brute-force integration of its definition.

Slow on purpose, and independent of the product: no series, no recurrences, no shortcuts.
A design is a parsed `*.array.json` file; see docs/format.md.
"""

import csv
from pathlib import Path
from typing import Any, Iterator

import numpy as np
from numpy.typing import NDArray

Json = Any
Array = NDArray[Any]
Rule = tuple[Array, Array]  # angles in radians, weights that sum to 1

SPEED_OF_LIGHT = 299_792_458.0
METRES = {"m": 1.0, "cm": 1e-2, "mm": 1e-3}
HERTZ = {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9}
RAY_OFFSETS = [0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551]
NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)


def wavelengths_per_unit(design: Json) -> float:
    unit = design.get("unit", "wavelength")
    if unit == "wavelength":
        return 1.0
    frequency = design["frequency"]
    if isinstance(frequency, str):
        number, suffix = frequency.split()
        frequency = float(number) * HERTZ[suffix]
    return METRES[unit] * frequency / SPEED_OF_LIGHT


def sites(array: Json) -> list[Json]:
    """Each site's position and whatever else the geometry fixes for it."""
    kind = array["type"]
    if kind == "circular":
        angles = array.get("angles") or [
            array.get("startAngle", 0) + 360 * i / array["count"] for i in range(array["count"])
        ]
        r = array["radius"]
        return [
            {"position": [r * np.cos(np.deg2rad(a)), r * np.sin(np.deg2rad(a))], "azimuth": a}
            for a in angles
        ]
    if kind == "linear":
        axis = np.eye(3)["xyz".index(array.get("axis", "y"))]
        return [{"position": i * array["spacing"] * axis} for i in range(array["count"])]
    if kind == "rectangular":
        across, up = (np.eye(3)["xyz".index(axis)] for axis in array.get("plane", "yz"))
        row_spacing = array.get("rowSpacing", array["spacing"])
        return [
            {"position": column * array["spacing"] * across + row * row_spacing * up}
            for row in range(array["rows"])
            for column in range(array["columns"])
        ]
    return [site if isinstance(site, dict) else {"position": site} for site in array["elements"]]


def elements(design: Json) -> list[Json]:
    scale = wavelengths_per_unit(design)
    result = []
    for site in sites(design["array"]):
        element = {**design.get("element", {}), **site}
        position = np.array([*site["position"], 0][:3], float) * scale
        result += [{**element, "position": position, "slant": s} for s in element.get("slants", [0])]
    return result


def rule(spec: Json, is_zenith: bool, panel: float) -> Rule:
    """Gauss-Legendre panels at most `panel` radians wide, split at the mean."""
    if not isinstance(spec, dict):
        return np.deg2rad([spec]), np.ones(1)
    kind = spec["distribution"]
    mean = np.deg2rad(spec.get("mean", 90 if is_zenith else 0))
    sigma = np.deg2rad(spec.get("sigma", 0))
    if kind == "rays":
        return mean + sigma * np.outer([1, -1], RAY_OFFSETS).ravel(), np.full(20, 1 / 20)
    if kind == "vonMises":
        sigma = 1 / np.sqrt(max(spec["kappa"], 1e-9))
    reach = {
        "uniform": np.deg2rad(spec.get("halfWidth", 0)),
        "gaussian": 9 * sigma,
        "vonMises": 14 * sigma,
        "laplacian": 26 * sigma,
        "isotropic": np.pi,
    }[kind]
    if reach == 0:
        return np.array([mean]), np.ones(1)
    low, high = (0, np.pi) if is_zenith else (mean - np.pi, mean + np.pi)
    low, high = max(low, mean - reach), min(high, mean + reach)
    count = max(4, int(np.ceil(max(mean - low, high - mean) / panel)))
    edges = np.r_[np.linspace(low, mean, count + 1)[:-1], np.linspace(mean, high, count + 1)]
    half = np.diff(edges)[:, None] / 2
    angles = (edges[:-1, None] + half * (1 + NODES)).ravel()
    weights = (half * WEIGHTS).ravel()
    offset = angles - mean
    if kind == "gaussian":
        weights *= np.exp(-((offset / sigma) ** 2) / 2)
    elif kind == "laplacian":
        weights *= np.exp(-np.sqrt(2) * abs(offset) / sigma)
    elif kind == "vonMises":
        weights *= np.exp(spec["kappa"] * (np.cos(offset) - 1))
    elif kind == "isotropic" and is_zenith:
        weights *= np.sin(angles)
    return angles, weights / weights.sum()


def clusters(channel: Json) -> Iterator[Json]:
    if "preset" not in channel:
        yield from channel.get("clusters", [channel])
        return
    side = channel.get("side", "arrival")
    kind = "rays" if channel["preset"].startswith("CDL") else "laplacian"
    with Path(__file__).with_name("channel-presets.csv").open() as table:
        rows = [row for row in csv.DictReader(table) if row["preset"] == channel["preset"]]
    for row in rows:
        cluster: Json = {"powerDb": float(row["powerDb"])}
        for angle in ("azimuth", "zenith"):
            column = side + angle.capitalize()
            mean, sigma = float(row[column]), float(row[column + "Spread"])
            cluster[angle] = {"distribution": kind, "mean": mean, "sigma": sigma} if sigma else mean
        yield cluster


def spherical_basis(azimuth: Array, zenith: Array) -> tuple[Array, Array, Array]:
    """Unit vectors: towards the source, of growing zenith, of growing azimuth."""
    ca, sa, cz, sz = np.cos(azimuth), np.sin(azimuth), np.cos(zenith), np.sin(zenith)
    return np.array([sz * ca, sz * sa, cz]), np.array([cz * ca, cz * sa, -sz]), np.array([-sa, ca, 0 * ca])


def field(element: Json, direction: Array) -> Array:
    """The element's far-field vector in global coordinates, one column per direction."""
    a, t, slant = np.deg2rad([element.get("azimuth", 0), element.get("downtilt", 0), element["slant"]])
    turn = np.array([[np.cos(a), -np.sin(a), 0], [np.sin(a), np.cos(a), 0], [0, 0, 1]])
    tilt = np.array([[np.cos(t), 0, np.sin(t)], [0, 1, 0], [-np.sin(t), 0, np.cos(t)]])
    to_global = turn @ tilt
    local = to_global.T @ direction
    pattern = element.get("pattern", "isotropic")
    if pattern == "dipole":
        axis = np.array([0, -np.sin(slant), np.cos(slant)])
        along = axis @ local
        gain = np.cos(np.pi / 2 * along) / np.maximum(1 - along**2, 1e-15)
        return to_global @ (gain * (along * local - axis[:, None]))
    azimuth, zenith = np.arctan2(local[1], local[0]), np.arctan2(np.hypot(local[0], local[1]), local[2])
    amplitude = np.ones_like(azimuth)
    if pattern == "cosine":
        amplitude = np.maximum(local[0], 0) ** element.get("exponent", 1)
    elif pattern == "3gpp":
        off_axis = np.rad2deg(azimuth) ** 2 + (np.rad2deg(zenith) - 90) ** 2
        amplitude = 10 ** (-np.minimum(12 * off_axis / element.get("beamwidth", 65) ** 2, 30) / 20)
    _, vertical, horizontal = spherical_basis(azimuth, zenith)
    return to_global @ (amplitude * (np.cos(slant) * vertical + np.sin(slant) * horizontal))


def covariance(design: Json, refinement: float = 1) -> Array:
    array = elements(design)
    positions = np.array([element["position"] for element in array])
    positions -= positions.mean(axis=0)
    panel = min(0.1, 0.6 / max(np.linalg.norm(positions, axis=1).max(), 1e-9)) / refinement
    channel = design["channel"]
    xpr = 10 ** (channel.get("xprDb", 0) / 10)
    total = np.zeros((len(array), len(array)), complex)
    for cluster in clusters(channel):
        azimuths, azimuth_weights = rule(cluster["azimuth"], False, panel)
        for zenith, zenith_weight in zip(*rule(cluster.get("zenith", 90), True, panel)):
            direction, vertical, horizontal = spherical_basis(azimuths, np.full_like(azimuths, zenith))
            phase = np.exp(design.get("phaseSign", -1) * 2j * np.pi * positions @ direction)
            fields = np.array([field(element, direction) for element in array])
            weights = 10 ** (cluster.get("powerDb", 0) / 10) * zenith_weight * azimuth_weights
            for polarisation, share in ((vertical, xpr), (horizontal, 1)):
                response = phase * (fields * polarisation).sum(axis=1)
                total += share * (response * weights) @ response.conj().T
    return total


def correlation(design: Json, refinement: float = 1) -> Array:
    total = covariance(design, refinement)
    rms = np.sqrt(total.diagonal().real)
    return total / np.outer(rms, rms)


def approximate(design: Json) -> Array:
    """Equations 12 and 19, written for any pair of positions."""
    positions = np.array([element["position"] for element in elements(design)])
    spec = design["channel"]["azimuth"]
    zenith = np.deg2rad(design["channel"].get("zenith", 90))
    direction, _, across = spherical_basis(np.deg2rad(spec["mean"]), zenith)
    baselines = 2 * np.pi * (positions[:, None] - positions[None, :])
    slope = np.sin(zenith) * baselines @ across
    if spec["distribution"] == "uniform":
        envelope = np.sinc(slope * np.deg2rad(spec["halfWidth"]) / np.pi)
    else:
        envelope = np.exp(-((slope * np.deg2rad(spec["sigma"])) ** 2) / 2)
    return envelope * np.exp(design.get("phaseSign", -1) * 1j * baselines @ direction)
