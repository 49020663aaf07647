import { refusal } from "../api/refusal.ts";
import type { StatisticalFormat } from "../api/table.ts";
import { lettersOf } from "./byte_source.ts";

const saveFromExcel = "Open it in Excel and save it as xlsx or CSV.";
const unpack = "Unpack it first, or compress the table with gzip.";
const fromR = 'In R, save the table with write.csv(data, "data.csv").';
const savedReport = "A report that lackfit saved is not a table: open it, or pool it with others.";
const fromPandas = 'Load it in pandas and save it with to_csv("data.csv").';

/** Each is matched against the first bytes, read as one character a byte. */
const foreignFormats: [signature: RegExp, name: string, wayOut: string][] = [
  [/^%PDF-/, "a PDF document", "Export the table as CSV from the program that made it."],
  [
    /^\xd0\xcf\cQ\xe0/,
    "an old Excel workbook (xls), or one locked with a password",
    "Open it in Excel and save it as xlsx or CSV, without a password.",
  ],
  [
    /^\0{12}\xc2\xea\x81\x63/,
    "a SAS catalogue of formats (sas7bcat)",
    "Give the data set (sas7bdat).",
  ],
  [
    /^(\*\*COMPRESSED\*\*|LIB CONTROL)/,
    "a SAS CPORT file",
    "In SAS, restore it with PROC CIMPORT and give the sas7bdat.",
  ],
  [
    /^.{8}ENCRYPTEDSAV/s,
    "an SPSS data file locked with a password",
    "In SPSS, save it without one.",
  ],
  [/^PARE[^\t -~]/, "an encrypted Parquet file", "Save it without encryption."],
  [
    /^(\xef\xbb\xbf)?(?:\s|%.*[\r\n])*@relation\s/i,
    "in Weka's ARFF format",
    'In Weka, choose Save and "CSV file".',
  ],
  [/^(ARROW1|FEA1)\0/, "an Arrow or Feather file", fromPandas],
  [/^\x80[\cB-\cE]/, "a Python pickle", fromPandas],
  [/^\x89HDF/, "an HDF5 file", fromPandas],
  [/^(RD[AX][23]\n|X\n\0\0\0)/, "an R data file (rds or RData)", fromR],
  [/^SQLite format 3\0/, "a SQLite database", "Export a query with: sqlite3 -header -csv"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "a picture", "Give the table itself, as CSV or xlsx."],
  [/^BZh\d1AY/, "a bzip2 archive", unpack],
  [/^\xfd7zXZ/, "an xz archive", unpack],
  [/^\x28\xb5\x2f\xfd/, "a Zstandard archive", unpack],
  [/^(7z\xbc\xaf|Rar!\cZ)/, "a 7-Zip or RAR archive", unpack],
  [/^.{257}ustar(\0| {2}\0)/s, "a tar archive", unpack],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "text in UTF-32", "Save it as UTF-8."],
  [/^\{\\rtf/, "a rich text document (rtf)", "Save it as plain text."],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "an HTML or XML document", saveFromExcel],
  [/^(\xef\xbb\xbf)?\s*(\[\s*[[{]|\{\s*")/, "JSON", `${fromPandas} ${savedReport}`],
];

export function unreadFormat(name: string, wayOut: string) {
  return refusal(
    "unsupported-format",
    `The file is ${name}, which lackfit does not read. ${wayOut}`,
  );
}

type Format = "text" | "gzip" | "zip" | "parquet" | StatisticalFormat;

const readFormats: [signature: RegExp, format: Format][] = [
  [/^PK(\cC\cD|\cE\cF)/, "zip"],
  [/^PAR1[^\t\n\r -~]/, "parquet"],
  [/^\$FL2(@|.{60,63}\0)/s, "sav"],
  [/^\$FL3(@|.{60,63}\0)/s, "zsav"],
  [/^.{0,600}(SPSS PORT FILE|SPSSPORT)/s, "por"],
  [/^(<stata_dta>|[\x66-\x73][\cA\cB]\cA\0)/, "dta"],
  [/^\0{12}\xc2\xea\x81\x60/, "sas7bdat"],
  [/^HEADER RECORD\*{7}LIB/, "xpt"],
];

/** An ARFF file may open with pages of comments. */
export const signatureBytes = 1 << 15;

/** Tells the format by content, as names lie. Refuses, by name, those that are not read. */
export function formatOf(head: Uint8Array): Format {
  const start = lettersOf(head.subarray(0, signatureBytes));
  if (start.startsWith("\x1f\x8b")) return "gzip";
  const known = readFormats.find(([signature]) => signature.test(start));
  if (known) return known[1];
  const foreign = foreignFormats.find(([signature]) => signature.test(start));
  if (foreign) throw unreadFormat(foreign[1], foreign[2]);
  return "text";
}
