"""Prints reference/shapes.json: values and integrals of the shapes, from mpmath at 30 digits.

Each shape is written as its definition reads, and shares no method with the Java code.
"""
import json

import mpmath as mp

mp.mp.dps = 30


def gauss(x, a, m, s):
    return a * mp.exp(-(((x - m) / s) ** 2) / 2)


def moyal(x, a, m, s):
    z = (x - m) / s
    return a * mp.exp(-(z + mp.exp(-z)) / 2) / mp.sqrt(2 * mp.pi)


def lorentzian(x, a, m, w):
    return a * abs(w) / (2 * mp.pi) / ((x - m) ** 2 + w * w / 4)


def voigt(x, a, m, s, w):
    if s == 0:
        return lorentzian(x, a, m, w)
    z = mp.mpc(x - m, abs(w) / 2) / (abs(s) * mp.sqrt(2))
    with mp.workdps(60):
        return a * (mp.exp(-z * z) * mp.erfc(-1j * z)).real / (abs(s) * mp.sqrt(2 * mp.pi))


def crystalball(x, a, m, s, alpha, n):
    z, k = mp.sign(alpha) * (x - m) / abs(s), abs(alpha)
    if z > -k:
        return a * mp.exp(-z * z / 2)
    return a * (n / k) ** n * mp.exp(-k * k / 2) * (n / k - k - z) ** -n


def doublecrystalball(x, a, m, s, alpha_low, n_low, alpha_high, n_high):
    if x < m:
        return crystalball(x, a, m, s, abs(alpha_low), n_low)
    return crystalball(x, a, m, s, -abs(alpha_high), n_high)


def expgauss(x, a, m, s, tau):
    u, s, tau = mp.sign(tau) * (x - m), abs(s), abs(tau)
    return a / tau * mp.exp((s / tau) ** 2 / 2 - u / tau) * mp.ncdf(u / s - s / tau)


def argus(x, a, end, c, p):
    u = 1 - (x / end) ** 2
    return a * x * u**p * mp.exp(c * u) if 0 < x < end else 0


def bromwich(z, power):
    """Landau's inverse Laplace transform: the density for power 0, its primitive for -1."""
    if z > 3:
        cut = lambda v: (v / z) ** (power - v / z) * mp.exp(-v) * mp.sin(mp.pi * v / z) * z
        tail = mp.quad(cut, [0, 1, 10, 90]) / mp.pi / z**2
        return 1 - tail if power else tail
    c = max(1, mp.exp(-z - 1))
    log = lambda s: s * mp.log(s) + z * s
    line = lambda y: (mp.exp(log(c + 1j * y) - log(c)) * (c + 1j * y) ** power).real
    nodes = [mp.sqrt(c) * k for k in (0, 1, 2, 4, 7, 11, 16, 22, 29, 37, 46)]
    return mp.exp(log(c)) * mp.quad(line, nodes, method="gauss-legendre") / mp.pi


def series(basis):
    return lambda x, *c: sum(ck * basis(k, len(c) - 1, x) for k, ck in enumerate(c))


SHAPES = {
    "g": gauss, "gaus": gauss, "moyal": moyal, "lorentzian": lorentzian, "voigt": voigt,
    "crystalball": crystalball, "argus": argus,
    "doublecrystalball": doublecrystalball, "expgauss": expgauss,
    "relbw": lambda x, a, m, w: a * (m * w) ** 2 / ((x * x - m * m) ** 2 + (m * w) ** 2),
    "landau": lambda x, a, m, s: a * bromwich((x - m) / s, 0),
    "bw": lambda x, a, m, w: a / (1 + (2 * (x - m) / w) ** 2),
    "e": lambda x, a, k: a * mp.exp(k * x),
    "expo": lambda x, c, k: mp.exp(c + k * x),
    "powerlaw": lambda x, a, k: a * x**k,
    "logistic": lambda x, a, m, w: a / (1 + mp.exp(-(x - m) / w)),
    "erf": lambda x, a, m, w: a * mp.ncdf((x - m) / w),
    "p": series(lambda k, n, x: x**k), "pol": series(lambda k, n, x: x**k),
    # These two span 0 to 8.
    "cheb": series(lambda k, n, x: mp.chebyt(k, x / 4 - 1)),
    "bern": series(lambda k, n, x: mp.binomial(n, k) * (x / 8) ** k * (1 - x / 8) ** (n - k)),
}
WIDE = [-30, -29.5, -6, -1, 0.25, 1.5, 2, 7, 33, 34]
SPAN = [0, 0.125, 1, 4.5, 7.875, 8]
FAR = [1e9 + d for d in (-3, -1, 0.25, 2, 9)]
CASES = [
    ("g", [3, 1, 1], WIDE), ("gaus", [3, 1, -2], WIDE), ("g", [2, 1e9, 0.5], FAR),
    ("bw", [3, 1, -0.5], WIDE + [1e8, 2e8]), ("lorentzian", [3, 1, -0.5], WIDE),
    ("moyal", [3, 1, 2], [-12, -11] + WIDE[2:] + [900, 901]), ("moyal", [3, 1, -7], WIDE),
    ("logistic", [0.9, 1, 0.5], WIDE), ("logistic", [0.9, 1, -2], WIDE),
    ("erf", [0.9, 1, 1], WIDE), ("erf", [0.9, 1, -2], WIDE),
    ("e", [3, -2], WIDE), ("e", [3, 1e-9], WIDE), ("e", [3, 0], WIDE), ("expo", [1, 0.04], WIDE),
    ("powerlaw", [3, -2.5], SPAN[1:]), ("powerlaw", [3, -1], SPAN[1:]), ("powerlaw", [3, 2], FAR),
    ("p3", [1, 2, 3, 4], WIDE), ("pol1", [5, 2], FAR), ("cheb3", [5, 2, -1, 0.5], SPAN),
    ("bern3", [1, 4, 0, 2], SPAN), ("cheb20", [3] + [0] * 19 + [1], SPAN),
    ("bern20", [0] * 20 + [1], SPAN[1:]),
    ("voigt", [3, 1, 1, 2], WIDE + [1e6]), ("voigt", [3, 1, -2, -0.1], WIDE),
    ("voigt", [3, 1, 1, 1e-12], [1, 2.5, 6, 8, 9, 11, 13.5, 14, 30]), ("voigt", [3, 1, 1, 0], WIDE),
    ("voigt", [3, 1, 0, 2], WIDE), ("voigt", [3, 1, 1, 17], WIDE), ("voigt", [3, 1, 1, 19], WIDE),
    ("voigt", [3, 1, 1e-4, 1e-4], [0, 0.9999, 2]),
    ("crystalball", [3, 1, 1, 1.5, 3], [-1e6] + WIDE), ("crystalball", [3, 1, -2, -0.7, 1], WIDE),
    ("crystalball", [3, 1, 1, 1, 1 + 1e-9], WIDE), ("crystalball", [3, 1, 1, 2, 0.4], WIDE),
    ("crystalball", [3, 1, 1, 1, 1e7], WIDE), ("crystalball", [2, 1e9, 0.5, 1, 2.5], FAR),
    ("argus", [3, 5.29, -20, 0.5], [-1, 0.01, 2, 5.2, 5.25, 5.2899, 5.3, 6]),
    ("argus", [3, 7.9, 4, 2.5], SPAN), ("argus", [3, 7.9, 0, 0], SPAN),
    ("argus", [3, 7.9, -300, -0.3], SPAN), ("argus", [3, 20, -3, 1], SPAN),
    ("landau", [1, 0, 1], [-7.25, -6, -3.5, -1.25, -0.25, 0.5, 1.875, 2, 3.5, 5, 13, 300, 1e6, 1e12]),
    ("landau", [3, 1, -2], [-30, -1, 2, 7]),
    ("doublecrystalball", [3, 1, 1, 1.5, 3, 0.7, 12], WIDE),
    ("doublecrystalball", [3, 1, -2, -0.7, 1, -2, 0.4], WIDE),
    ("relbw", [3, 1.6, 0.5], WIDE), ("relbw", [3, 7.1, -0.01], SPAN),
    ("expgauss", [3, 1, 1, 2], WIDE[2:]), ("expgauss", [3, 1, -2, -0.1], WIDE[2:8]),
    ("expgauss", [3, 1, 0.05, 7], [0.5, 0.9, 1.2, 30, 500]),
]


def integral(name, f, p, lo, hi):
    if name == "landau":
        return p[0] * p[2] * (bromwich((hi - p[1]) / p[2], -1) - bromwich((lo - p[1]) / p[2], -1))
    marks = [lo + (hi - lo) / 4**k for k in (1, 2)] + [hi - (hi - lo) / 4**k for k in (1, 2)]
    if name == "argus":
        marks += [0, p[1]]
    if name == "crystalball":
        marks.append(p[1] - p[3] * abs(p[2]))
    if name == "doublecrystalball":
        marks += [p[1] - abs(p[3] * p[2]), p[1] + abs(p[5] * p[2])]
    if name in ("voigt", "crystalball", "bw", "doublecrystalball", "relbw", "expgauss"):
        marks += [p[1] + side * 10**k for k in range(-4, 9) for side in (-1, 1)]
    nodes = sorted({lo, hi, *(m for m in marks if lo < m < hi)})
    size = max(abs(f(x, *p)) for x in nodes) or 1
    with mp.workdps(30 if name == "argus" else 22):
        method = "tanh-sinh" if name == "argus" else "gauss-legendre"
        return size * mp.quad(lambda x: f(x, *p) / size, nodes, method=method)


def case(model, parameters, x):
    name = model.rstrip("0123456789")
    f, p, at = SHAPES[name], [mp.mpf(v) for v in parameters], [mp.mpf(v) for v in x]
    return {
        "name": f"{model} {parameters}", "model": model, "parameters": parameters, "x": x,
        "values": [float(f(v, *p)) for v in at],
        "integrals": [float(integral(name, f, p, lo, hi)) for lo, hi in zip(at, at[1:])],
    }


print('{"origin": "mpmath %s, by stats/src/test/python/shapes.py", "cases": [' % mp.__version__)
print(",\n".join(json.dumps(case(*c)) for c in CASES))
print("]}")
