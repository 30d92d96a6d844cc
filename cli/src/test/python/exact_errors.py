"""Prints the minima and errors that ModelCommandsTest expects of two ill-conditioned fits.

Newton's method on the Poisson cost, with mpmath at 40 digits. Run it from any folder.
"""

import csv
from pathlib import Path

import mpmath as mp

mp.mp.dps = 40
FILES = Path(__file__).resolve().parent.parent / "resources" / "models"
STEP = mp.mpf("1e-12")
NODES, WEIGHTS = mp.gauss_quadrature(8, "legendre")


def crystalball_on_exponential(low, high, p):
    height, mean, sigma, alpha, n, amplitude, exponent = p

    def tail(z):
        base = 1 - alpha * (z + alpha) / n
        return mp.exp(-(alpha**2) / 2) * n / alpha / (n - 1) * base ** (1 - n)

    def primitive(x):
        z = (x - mean) / sigma
        core = mp.sqrt(2 * mp.pi) * (mp.ncdf(z) - mp.ncdf(-alpha))
        peak = tail(z) if z < -alpha else tail(-alpha) + core
        return height * sigma * peak + amplitude * mp.exp(exponent * x) / exponent

    return primitive(high) - primitive(low)


def dijet(low, high, p):
    def value(x):
        u = x / 13000
        return p[0] * (1 - u) ** p[1] / u ** (p[2] + p[3] * mp.log(u))

    half = (high - low) / 2
    return half * sum(w * value(low + half * (1 + t)) for t, w in zip(NODES, WEIGHTS))


def minimise(name, integral, start):
    with open(FILES / name) as table:
        bins = [[mp.mpf(cell) for cell in row] for row in list(csv.reader(table))[1:]]
    width = min(high - low for low, high, _ in bins)

    def cost(p):
        expected = [integral(low, high, p) / width for low, high, _ in bins]
        return 2 * sum(mu - row[2] * mp.log(mu) for mu, row in zip(expected, bins))

    p = mp.matrix(start)
    steps = [STEP * mp.eye(len(p))[:, i] for i in range(len(p))]
    for _ in range(20):
        gradient = mp.matrix([cost(p + a) - cost(p - a) for a in steps]) / (2 * STEP)
        hessian = mp.matrix(len(p))
        for i, a in enumerate(steps):
            for j, b in enumerate(steps[: i + 1]):
                mixed = cost(p + a + b) - cost(p + a - b) - cost(p - a + b) + cost(p - a - b)
                hessian[i, j] = hessian[j, i] = mixed / (2 * STEP) ** 2
        inverse = hessian**-1
        move = inverse * gradient
        if abs((gradient.T * move)[0]) < 1e-14:
            print(name)
            for i, value in enumerate(p):
                print(" ", mp.nstr(value, 6), "+-", mp.nstr(mp.sqrt(2 * inverse[i, i]), 5))
            return
        p -= move
    raise ArithmeticError(name + " did not converge")


minimise(
    "crystalball-errors.csv",
    crystalball_on_exponential,
    [430.502, 3.13379, 0.0432279, 2.80028, 0.681408, 2096.01, -1.76097],
)
minimise("dijet-errors.csv", dijet, [51.3365, 24.874, -0.759817, -1.03657])
