"""Times iminuit's binned likelihood, with HESSE, for the model g or g+p1.

Reads rows of numbers: the start values, the edges, then each histogram's counts.
Prints each histogram's fitted values, then the median seconds that a fit takes.
"""

import statistics
import sys
import time

import numpy as np
from iminuit import Minuit
from iminuit.cost import ExtendedBinnedNLL
from scipy.special import ndtr

start, edges, *histograms = (np.array(line.split(), dtype=float) for line in sys.stdin)
width = edges[1] - edges[0]


def g(x, amplitude, mean, sigma):
    return amplitude * sigma * (2 * np.pi) ** 0.5 / width * ndtr((x - mean) / sigma)


def g_p1(x, amplitude, mean, sigma, p0, p1):
    return g(x, amplitude, mean, sigma) + x * (p0 / width + 0.5 * p1 / width * x)


primitive = {"g": g, "g+p1": g_p1}[sys.argv[1]]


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
print(statistics.median(seconds_per_fit() for _ in range(15)))
