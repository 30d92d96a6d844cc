"""Times iminuit's binned likelihood, with HESSE and a model compiled by numba, for the model g or g+p1.

Reads rows of numbers: the start values, the edges, then each histogram's counts.
Prints each histogram's fitted values, then the seconds that a fit takes.
"""

import math
import sys
import time

import numba
import numpy as np
from iminuit import Minuit
from iminuit.cost import ExtendedBinnedNLL
from rounds import fastest

start, edges, *histograms = (np.array(line.split(), dtype=float) for line in sys.stdin)
width = edges[1] - edges[0]


@numba.njit
def g(x, amplitude, mean, sigma):
    errors = np.array([math.erf((edge - mean) / (sigma * 2**0.5)) for edge in x])
    return amplitude * sigma * (np.pi / 2) ** 0.5 / width * errors


@numba.njit
def g_p1(x, amplitude, mean, sigma, p0, p1):
    return g(x, amplitude, mean, sigma) + x * (p0 / width + 0.5 * p1 / width * x)


primitive = {"g": g, "g+p1": g_p1}[sys.argv[2]]


def fit(counts):
    minuit = Minuit(ExtendedBinnedNLL(counts, edges, primitive), *start)
    minuit.migrad()
    minuit.hesse()
    return minuit.values


def seconds_per_fit():
    begin = time.perf_counter()
    for counts in histograms:
        fit(counts)
    return (time.perf_counter() - begin) / len(histograms)


for histogram in histograms:
    print(*fit(histogram))
print(fastest(seconds_per_fit, len(histograms)))
