"""Writes tests/data/typed/ward.csv as Parquet files and workbooks. Run from the project's root,
after typed_files.R: with the argument parquet it needs pyarrow, and with xlsx openpyxl and
XlsxWriter. With por, which needs pyreadstat, it writes a longer portable file of its own; with
details, which needs pandas too, three small files."""

import csv
import datetime as dt
import decimal
import sys

FOLDER = "tests/data/typed/"
READERS = {
    "died": int, "stage": int, "age": int, "pain": int, "site": str, "risk": float,
    "admitted": dt.date.fromisoformat, "seen": dt.datetime.fromisoformat,
    "clock": dt.time.fromisoformat,
}
with open(FOLDER + "ward.csv", encoding="utf-8") as file:
    rows = [{name: READERS[name](cell) if cell else None for name, cell in row.items()}
            for row in csv.DictReader(file)]
names = list(rows[0])


def parquet():
    import pyarrow as pa
    import pyarrow.parquet as pq

    table = pa.Table.from_pylist(rows)

    def write(name, table=table, **settings):
        pq.write_table(table, f"{FOLDER}ward-{name}.parquet", store_schema=False, **settings)

    write("snappy", row_group_size=30, data_page_size=64, write_batch_size=8, write_statistics=False)
    write("zstd", compression="zstd", data_page_version="2.0", write_page_checksum=True)
    write("gzip", compression="gzip", use_dictionary=False, use_deprecated_int96_timestamps=True)
    write("delta", compression="none", use_dictionary=False, data_page_version="2.0",
          column_encoding={"age": "DELTA_BINARY_PACKED", "site": "DELTA_BYTE_ARRAY",
                           "risk": "BYTE_STREAM_SPLIT"})
    write("brotli", table.select(["died", "risk"]), compression="brotli")
    write("types", pa.table({
        "probability": [{"values": [1 - row["risk"], row["risk"]]} for row in rows],
        "died": [bool(row["died"]) for row in rows],
        "risk": pa.array([decimal.Decimal(str(row["risk"])) for row in rows], pa.decimal128(6, 4)),
        "large": pa.array([(-1) ** at * (2**40 + at) for at in range(len(rows))], pa.int64()),
        "unsigned": pa.array([2**32 - 1 - at for at in range(len(rows))], pa.uint32()),
        "nothing": pa.nulls(len(rows)),
        "__index_level_0__": [at % 2 for at in range(len(rows))],
    }))


def xlsx():
    import openpyxl
    import xlsxwriter
    from openpyxl.chart import BarChart, Reference
    from openpyxl.utils.datetime import CALENDAR_MAC_1904

    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    old = book.active
    old.title, old.sheet_state = "Old", "hidden"
    for line in [["died", "risk"]] + [[1 - row["died"], row["risk"]] for row in rows[:20]]:
        old.append(line)
    chart = BarChart()
    chart.add_data(Reference(old, 2, 2, 2, 9))
    book.create_chartsheet("Chart").add_chart(chart)
    sheet = book.create_sheet("R&D")
    book.active = 2
    sheet.append(names + ["team", "doubled"])
    sheet.append(["0/1", None, "years", "points"])
    for at, row in enumerate(rows):
        team = {0: "Red", 50: "Blue", 70: "Green"}.get(at)
        sheet.append(list(row.values()) + [team, f"=I{at + 3}*2"])
    for cells in ["J3:J52", "J53:J72", "J73:J82"]:
        sheet.merge_cells(cells)
    sheet["A84"] = "Source: the ward's own register"
    for line in range(10, 17):
        sheet.row_dimensions[line].hidden = True
    book.save(FOLDER + "ward-untidy.xlsx")

    with xlsxwriter.Workbook(FOLDER + "ward.xlsx") as book:
        sheet = book.add_worksheet()
        codes = {"admitted": "dd/mm/yyyy", "seen": "yyyy-mm-dd hh:mm", "clock": "h:mm",
                 "age": '0 "years"', "risk": "[Red]0.0%"}
        formats = {name: book.add_format({"num_format": code}) for name, code in codes.items()}
        sheet.write_row(0, 0, names + ["doubled"])
        for at, row in enumerate(rows, 1):
            for column, name in enumerate(names):
                sheet.write(at, column, row[name], formats.get(name))
            # It stores 0 as every formula's result.
            sheet.write_formula(at, len(names), f"=I{at + 1}*2")


def por():
    import pandas as pd
    import pyreadstat

    counts = range(900)
    pyreadstat.write_por(pd.DataFrame({
        "X": [None if k % 50 == 7 else (-1) ** k * k / 7 * 10.0 ** (k % 15 - 7) for k in counts],
        "WARD": [("Ward Z/" + " " * (k % 40) + str(k % 13)) * (k % 11 > 0) for k in counts],
        "WHOLE": [900.0 * k for k in counts],
        "CENTS": [k / 100 for k in counts],
    }), FOLDER + "long.por")


def details():
    import pandas as pd
    import pyreadstat

    stage = pd.Categorical(["mid", "high", "low"], categories=["low", "mid", "high"], ordered=True)
    pd.DataFrame({"stage": stage}).to_parquet(FOLDER + "ordered.parquet")
    pd.DataFrame({"x": [1, 2, 3], "note": ["first", "second", "third"]}).to_stata(
        FOLDER + "strl119.dta", version=119, convert_strl=["note"], write_index=False)
    # ReadStat writes only ASCII, so the letters go in afterwards, as Windows-1252.
    pyreadstat.write_por(pd.DataFrame({"TOWN": ["Malm1", "Malm2"]}), FOLDER + "accents.por")
    with open(FOLDER + "accents.por", "r+b") as file:
        text = file.read().replace(b"Malm1", b"Malm\xf6").replace(b"Malm2", b"Malm\xf8")
        file.seek(0)
        file.write(text)


{"parquet": parquet, "xlsx": xlsx, "por": por, "details": details}[sys.argv[1]]()
