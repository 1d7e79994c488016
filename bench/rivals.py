"""What an expert would write with NumPy and SciPy. Reads a task as JSON, and prints its time and result.

Usage: rivals.py TASK_FILE. A matrix is written beside the task, as raw complex128.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np

CUT = 6.4  # standard deviations; 1.6e-10 of the power lies beyond


def median_ms(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(1e3 * (time.perf_counter() - start))
    return float(np.median(times)), result


def directions(channel, counts):
    """Equal steps, the best simple rule for a Gaussian, without the corners that carry no power."""
    steps = [CUT * (2 * np.arange(n) + 1 - n) / n for n in counts]
    a, z = (grid.ravel() for grid in np.meshgrid(*steps))
    keep = a * a + z * z <= (CUT + 0.3) ** 2
    a, z = a[keep], z[keep]
    weights = np.exp(-(a * a + z * z) / 2)
    zenith = channel.get("zenith", {"mean": 90, "sigma": 0})
    phi = np.deg2rad(channel["azimuth"]["mean"] + channel["azimuth"]["sigma"] * a)
    theta = np.deg2rad(zenith["mean"] + zenith["sigma"] * z)
    return np.array([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)]), weights / weights.sum()


def product(positions, unit_vectors, weights):
    steering = np.exp(-2j * np.pi * (positions @ unit_vectors)) * np.sqrt(weights)
    return steering @ steering.conj().T


def fewest_counts(positions, channel):
    """Found untimed, on the outermost elements, whose baselines are the longest."""
    rim = positions[np.argsort(-np.linalg.norm(positions - positions.mean(axis=0), axis=1))[:128]]
    counts = [160, 90 if "zenith" in channel else 1]
    converged = product(rim, *directions(channel, counts))
    for axis in (0, 1):
        while counts[axis] > 1:
            fewer = [n - (i == axis) for i, n in enumerate(counts)]
            if abs(product(rim, *directions(channel, fewer)) - converged).max() > 5e-10:
                break
            counts = fewer
    return counts


def numpy_product(task):
    positions = np.array(task["positions"])
    unit_vectors, weights = directions(task["channel"], fewest_counts(positions, task["channel"]))
    ms, matrix = median_ms(lambda: product(positions, unit_vectors, weights), task["repeats"])
    return {"ms": ms, "directions": len(weights)}, matrix


def scipy_series(task):
    """Equations 15 and 16 for one triangle, with only the orders that the Gaussian leaves."""
    from scipy.special import jv

    positions = np.array(task["positions"])
    mean, sigma = np.deg2rad([task["channel"]["azimuth"][key] for key in ("mean", "sigma")])

    def series():
        m, n = np.triu_indices(len(positions), 1)
        dx, dy, _ = (positions[m] - positions[n]).T
        z, angle = 2 * np.pi * np.hypot(dx, dy), mean + np.arctan2(dx, dy)
        rho = jv(0, z).astype(complex)
        for k in range(1, int(CUT / sigma) + 1):
            turn = -1j * np.sin(k * angle) if k % 2 else np.cos(k * angle)
            rho += 2 * np.exp(-((k * sigma) ** 2) / 2) * jv(k, z) * turn
        matrix = np.eye(len(positions), dtype=complex)
        matrix[m, n], matrix[n, m] = rho, rho.conj()
        return matrix

    ms, matrix = median_ms(series, task["repeats"])
    return {"ms": ms}, matrix


def scipy_layout(task):
    """SLSQP from 100 random starts: minimise t with every |rho| at most t."""
    from scipy.optimize import minimize

    count, radius, spacing = task["count"], task["maxRadius"], task["minSpacing"]
    unit_vectors, weights = directions(task["channel"], [32, 1])
    m, n = np.triu_indices(count, 1)
    random = np.random.default_rng(1)

    def slack(x):
        points = x[:-1].reshape(count, 2)
        rho = abs(product(points, unit_vectors[:2], weights)[m, n])
        return np.r_[x[-1] - rho, radius**2 - (points**2).sum(1), ((points[m] - points[n]) ** 2).sum(1) - spacing**2]

    def descend():
        points = radius * np.sqrt(random.random(count)) * np.exp(2j * np.pi * random.random(count))
        start = np.r_[np.c_[points.real, points.imag].ravel(), 1]
        constraints = {"type": "ineq", "fun": slack}
        x = minimize(lambda x: x[-1], start, method="SLSQP", constraints=constraints, options={"maxiter": 300}).x
        return x[-1] if slack(x).min() > -1e-5 else 1

    ms, worst = median_ms(lambda: min(descend() for _ in range(100)), 1)
    return {"ms": ms, "worst": float(worst)}, None


def gauss_panels(spectrum, reach, nodes, limits):
    """Gauss-Legendre panels on each side of the mean, weighted by a Gaussian or Laplacian density."""
    mean, sigma = np.deg2rad([spectrum["mean"], spectrum["sigma"]])
    panels = -(-nodes // 700)
    x, w = np.polynomial.legendre.leggauss(nodes // panels // 2)
    shares = ((np.arange(panels)[:, None] + (x + 1) / 2) / panels).ravel()
    ends = np.clip([-reach * sigma, reach * sigma], limits[0], limits[1])
    offsets = np.outer(ends, shares).ravel()
    log_density = -np.sqrt(2) * abs(offsets / sigma) if spectrum["distribution"] == "laplacian" else -((offsets / sigma) ** 2) / 2
    return mean + offsets, np.outer(abs(ends), np.tile(w, panels)).ravel() * np.exp(log_density)


def numpy_sectors(task):
    """Upright TR 38.901 elements at one height on a plain grid, a row at a time. The two cuts are formed once."""
    positions, facings = np.array(task["positions"]), np.array(task["facings"])
    azimuth, zenith = task["channel"]["azimuth"], task["channel"]["zenith"]
    (columns, azimuth_reach), (rows, zenith_reach) = task["grid"]
    phi, phi_weights = gauss_panels(azimuth, azimuth_reach, columns, (-np.pi, np.pi))
    theta, theta_weights = gauss_panels(zenith, zenith_reach, rows, np.deg2rad([-zenith["mean"], 180 - zenith["mean"]]))

    def cut(angle):
        return 10 ** (-0.6 * (angle / np.deg2rad(65)) ** 2)

    def integrate():
        across = cut((phi - facings[:, None] + np.pi) % (2 * np.pi) - np.pi)
        phases = -2 * np.pi * (positions[:, :2] - positions[:, :2].mean(axis=0)) @ np.array([np.cos(phi), np.sin(phi)])
        covariance = 0
        for angle, weight in zip(theta, theta_weights):
            amplitudes = np.maximum(across * cut(angle - np.pi / 2), 10**-1.5) * np.sqrt(weight * phi_weights)
            steering = amplitudes * np.exp(1j * np.sin(angle) * phases)
            covariance += steering @ steering.conj().T
        scale = 1 / np.sqrt(covariance.diagonal().real)
        return covariance * np.outer(scale, scale)

    ms, matrix = median_ms(integrate, task["repeats"])
    return {"ms": ms}, matrix


def given_matrix():
    values = np.fromfile(path.with_suffix(".given"), dtype=complex)
    return values.reshape(round(len(values) ** 0.5), -1)


def numpy_eigenvalues(task):
    matrix = given_matrix()
    ms, values = median_ms(lambda: np.linalg.eigvalsh(matrix), task["repeats"])
    return {"ms": ms, "eigenvalues": values[::-1].tolist()}, None


def numpy_root(task):
    matrix = given_matrix()

    def root():
        values, vectors = np.linalg.eigh(matrix)
        return (vectors * np.sqrt(values.clip(0))) @ vectors.conj().T

    ms, result = median_ms(root, task["repeats"])
    return {"ms": ms}, result


def numpy_loadtxt(task):
    ms, rows = median_ms(lambda: np.loadtxt(task["path"], **task["options"]), task["repeats"])
    return {"ms": ms, "rows": len(rows)}, None


def scipy_coupling(task):
    """Side-by-side half-wave dipoles with matched loads: Carter's closed form for one triangle, and T C Tᴴ."""
    from scipy.special import sici

    positions, uncoupled = np.array(task["positions"]), given_matrix()
    ohms = 376.730313412 / (4 * np.pi)
    own_resistance = ohms * (np.euler_gamma + np.log(2 * np.pi) - sici(2 * np.pi)[1])

    def coupled():
        m, n = np.triu_indices(len(positions), 1)
        apart = np.hypot(*(positions[m] - positions[n]).T)
        slant = np.hypot(apart, 0.5)
        si, ci = sici(2 * np.pi * np.array([apart, slant + 0.5, slant - 0.5]))
        z = 2 * own_resistance * np.eye(len(positions), dtype=complex)
        z[m, n] = z[n, m] = ohms * (np.array([2, -1, -1]) @ (ci - 1j * si))
        mixing = np.linalg.inv(z)
        total = mixing @ uncoupled @ mixing.conj().T
        rms = np.sqrt(total.diagonal().real)
        return total / np.outer(rms, rms)

    ms, result = median_ms(coupled, task["repeats"])
    return {"ms": ms}, result


def versions(_task):
    found = {"numpy": np.__version__}
    try:
        found["scipy"] = __import__("scipy").__version__
        found["blas"] = __import__("threadpoolctl").threadpool_info()[0]["architecture"]
    except (ImportError, LookupError):
        pass
    return found, None


path = Path(sys.argv[1])
task = json.loads(path.read_text())
RIVALS = (numpy_product, numpy_sectors, numpy_eigenvalues, numpy_root, numpy_loadtxt)
RIVALS += (scipy_series, scipy_layout, scipy_coupling, versions)
report, matrix = {f.__name__: f for f in RIVALS}[task["rival"]](task)
if matrix is not None:
    matrix.tofile(path.with_suffix(".matrix"))
print(json.dumps(report))
