"""lackfit for Python, over its command line. MIT licence. See docs/embedding.md.

    from lackfit import analyze
    report = analyze(frame, outcome="died", prob="risk", sample="external")
"""

import datetime
import decimal
import json
import math
import numbers
import os
import shutil
import subprocess

__all__ = ["analyze", "Refusal", "Report"]


class Refusal(ValueError):
    """The data or the options cannot be analysed. `detail` has the code and the remedies."""

    def __init__(self, detail):
        super().__init__(detail)
        self.detail = detail

    def __str__(self):
        remedies = [f"  {one['label']}: {one['options']}" for one in self.detail["remedies"]]
        return "\n".join([self.detail["message"], *remedies])


class Report(dict):
    """The report's fields as a dict, which a notebook shows as the report."""

    def __repr__(self):
        return self._text

    def _repr_html_(self):
        return self._html


def _command():
    inside = [os.path.dirname(os.path.abspath(__file__)), "node_modules/lackfit/dist/clients"]
    built = [os.path.join(folder, "..", "cli", "lackfit.cjs") for folder in inside]
    found = next(filter(os.path.isfile, built), None)
    path = os.environ.get("LACKFIT") or found or shutil.which("lackfit")
    if not path or not os.path.isfile(path):
        raise RuntimeError("lackfit was not found. Set LACKFIT to the path of dist/cli/lackfit.cjs.")
    if not path.endswith(".cjs"):
        return [path]
    if not shutil.which("node"):
        raise RuntimeError("lackfit needs Node 20 or later, and node is not on the PATH.")
    return [shutil.which("node"), path]


def _cell(value):
    if type(value) is float:
        return value if math.isfinite(value) else None if math.isnan(value) else "Infinity"
    if value is None or isinstance(value, (str, bool)):
        return value
    kind = type(value).__name__
    if kind in ("NAType", "NaTType", "MaskedConstant"):
        return None
    if kind in ("datetime64", "timedelta64"):
        return _cell(value.astype(f"{kind}[us]").item())
    if isinstance(value, numbers.Integral):
        # Long identifiers would merge as doubles.
        return int(value) if abs(int(value)) <= 2**53 else str(value)
    if isinstance(value, (numbers.Real, decimal.Decimal)):
        return _cell(float(value))
    if isinstance(value, datetime.timedelta):
        return value / datetime.timedelta(days=1)
    if isinstance(value, datetime.date):
        return value
    return bool(value) if kind in ("bool", "bool_") else str(value)


def _column(name, cells):
    if isinstance(cells, (str, bytes, dict, set)) or not hasattr(cells, "__iter__"):
        raise TypeError(f'Column "{name}" must be a sequence of values.')
    values = [_cell(value) for value in cells]
    column = {"name": str(name), "values": values}
    dtype = getattr(cells, "dtype", None)
    if type(dtype).__name__ in ("CategoricalDtype", "Enum"):
        column["levels"] = [_cell(level) for level in dtype.categories]
    elif all(value is None or isinstance(value, datetime.date) for value in values):
        column["values"] = [value and _clock(value) for value in values]
        column["dates"] = True
    return column


def _clock(value):
    if isinstance(value, datetime.datetime):
        return value.replace(tzinfo=None).isoformat(timespec="milliseconds")
    return f"{value.isoformat()}T00:00"


def _plain(value):
    """What json cannot write by itself."""
    if hasattr(value, "tolist"):
        return value.tolist()
    return list(value) if isinstance(value, range) else str(value)


def analyze(data=None, **options):
    """The report on a pandas or Polars data frame, or on a dict of columns.

    The options are the API's, as `dfReduce` or `df_reduce`. Raises Refusal.
    """
    if hasattr(data, "get_columns"):
        data = {column.name: column for column in data.get_columns()}
    if data is not None and not hasattr(data, "items"):
        raise TypeError("The data must be a data frame, or a dict of columns.")
    columns = None if data is None else [_column(name, cells) for name, cells in data.items()]
    request = json.dumps({"columns": columns, "options": options}, allow_nan=False, default=_plain)
    done = subprocess.run([*_command(), "--client"], input=request.encode(), capture_output=True)
    if done.returncode != 0:
        raise RuntimeError(done.stderr.decode(errors="replace").strip() or "lackfit was stopped.")
    answer = json.loads(done.stdout)
    if "refusal" in answer:
        raise Refusal(answer["refusal"])
    report = Report(answer["report"])
    report._text, report._html = answer["text"], answer["html"]
    return report
