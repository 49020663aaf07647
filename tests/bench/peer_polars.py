"""The benchmark's job with Polars and NumPy, tuned for speed: peer_polars.py JOB FILE."""

import json
import sys
import time

import numpy as np
import polars as pl
from scipy.optimize import isotonic_regression
from scipy.special import chdtrc, expit


def fit(columns, y, guess, offset=0.0):
    """Newton's method. Returns the coefficients, the predictions and the information."""
    coefficients = np.asarray(guess, dtype=float)
    decrement = np.inf
    while decrement > 1e-8:
        p = expit(offset + coefficients @ columns)
        information = (columns * (p - p * p)) @ columns.T
        score = columns @ (y - p)
        move = np.linalg.solve(information, score)
        coefficients, decrement = coefficients + move, move @ score
    return coefficients, p, information


def design_of(table):
    texts = [name for name, kind in table.schema.items() if kind == pl.String]
    numbers = table.to_dummies(texts, drop_first=True) if texts else table
    columns = np.ones((numbers.width + 1, numbers.height))
    for place, column in enumerate(numbers, 1):
        columns[place] = column.to_numpy()
    return columns


def spline_of(x):
    """x is sorted, so its quantiles need no search."""
    places = np.array([0.05, 0.35, 0.65, 0.95]) * (len(x) - 1)
    below = places.astype(int)
    knots = x[below] + (places - below) * (x[below + 1] - x[below])
    cubes = np.maximum(x - knots[:, None], 0)
    cubes *= cubes * cubes
    share = ((knots[3] - knots[:2]) / (knots[3] - knots[2]))[:, None]
    return np.vstack([np.ones_like(x), x, cubes[:2] - share * cubes[2] + (share - 1) * cubes[3]])


def assess(job, path):
    table = pl.read_csv(path).drop_nulls()
    y = table["y"].to_numpy().astype(float)
    answers = {}
    if job == "predictions":
        p = table["p"].to_numpy()
    else:
        columns = design_of(table.drop("y"))
        coefficients, _, information = fit(columns, y, np.zeros(len(columns)))
        p = expit(coefficients @ columns)
        # The leverages, which the report's influence needs.
        (np.linalg.inv(information) @ columns * columns).sum(axis=0) * (p - p * p)
    order = p.argsort()
    p, y = p[order], y[order]
    x = np.log(p / (1 - p))
    spline = spline_of(x)
    if job == "predictions":
        answers["intercept"] = fit(spline[:1], y, [0], x)[0][0]
        answers["slope"] = fit(spline[:2], y, [0, 1])[0][1]

    firsts = np.concatenate([[0], p.searchsorted(p[np.arange(1, 10) * (len(p) - 1) // 10], "right")])
    n = np.diff(firsts, append=len(p))
    observed, expected = np.add.reduceat(y, firsts), np.add.reduceat(p, firsts)
    statistic = np.sum((observed - expected) ** 2 / (expected - expected**2 / n))
    events = y.sum()
    brier = np.mean((y - p) ** 2)
    gaps = np.abs(expit(fit(spline, y, [0, 1, 0, 0])[0] @ spline) - p)
    return answers | {
        "statistic": statistic,
        "p": chdtrc(10 if job == "predictions" else 8, statistic),
        "auc": (np.flatnonzero(y).sum() - events * (events - 1) / 2) / (events * (len(y) - events)),
        "brier": brier,
        "ici": gaps.mean(),
        "e90": np.quantile(gaps, [0.5, 0.9])[1],
        "miscalibration": brier - np.mean((y - isotonic_regression(y).x) ** 2),
    }


start = time.perf_counter()
answers = assess(*sys.argv[1:])
print(json.dumps({"seconds": time.perf_counter() - start, "answers": answers}))
