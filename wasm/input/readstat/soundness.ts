// Files that ReadStat would read without complaint, and wrongly.

import { refusal } from "../../api/refusal.ts";
import type { StatisticalFormat } from "../../api/table.ts";
import { type ByteSource, lettersOf, viewOf } from "../byte_source.ts";
import { damaged } from "../damaged.ts";
import { unreadFormat } from "../file_format.ts";

export const kindsOfFile: Record<StatisticalFormat, string> = {
  sav: "SPSS data file",
  zsav: "SPSS data file",
  por: "SPSS portable file",
  dta: "Stata data set",
  sas7bdat: "SAS data set",
  xpt: "SAS transport file",
};

const recordBytes = 80;
const memberHeader = "HEADER RECORD*******MEMB";

const bytesAt = async (file: ByteSource, start: number, length: number) =>
  new Uint8Array(await file.read(Math.min(start, file.size), Math.min(start + length, file.size)));

/** SAS leaves deleted rows in place, and counts them in the first page's row-size subheader. */
async function deletedRows(file: ByteSource): Promise<number> {
  const header = viewOf(await bytesAt(file, 0, 256));
  const word = header.getUint8(32) === 0x33 ? 8 : 4;
  const padding = header.getUint8(35) === 0x33 ? 4 : 0;
  const isLittle = header.getUint8(37) === 1;
  const wordAt = (view: DataView, at: number) =>
    word === 8 ? Number(view.getBigUint64(at, isLittle)) : view.getUint32(at, isLittle);
  const page = header.getUint32(196 + padding, isLittle);
  const offset = wordAt(viewOf(await bytesAt(file, page + 4 * word + 8, word)), 0);
  const subheader = await bytesAt(file, page + offset, 8 * word);
  return lettersOf(subheader.subarray(0, word)).includes("\xf7\xf7\xf7\xf7")
    ? wordAt(viewOf(subheader), 7 * word)
    : 0;
}

export async function checkSoundness(file: ByteSource, format: StatisticalFormat) {
  const cutOff = () => damaged(kindsOfFile[format]);
  if (format === "xpt" && file.size % recordBytes !== 0) throw cutOff();
  if (format === "dta" && lettersOf(await bytesAt(file, 0, 1)) === "<") {
    if (!lettersOf(await bytesAt(file, Math.max(0, file.size - 64), 64)).includes("</stata_dta>"))
      throw cutOff();
  }
  if (format !== "sas7bdat") return;
  const deleted = await deletedRows(file).catch((error) => {
    throw error instanceof RangeError ? cutOff() : error;
  });
  if (deleted === 0) return;
  throw refusal(
    "deleted-rows",
    `The SAS data set still holds rows that were deleted (${deleted.toLocaleString("en")}), and lackfit cannot tell them from the rest. ` +
      "In SAS, copy it without them: data clean; set mydata; run;",
  );
}

/** A second data set in a transport file would be read as more rows. `bytes` are from `start`. */
export function checkOneMember(bytes: Uint8Array, start: number) {
  const first = Math.max(4 * recordBytes, Math.ceil(start / recordBytes) * recordBytes);
  for (let at = first - start; at < bytes.length; at += recordBytes) {
    if (
      bytes[at] !== 0x48 ||
      bytes[at + 13] !== 0x2a ||
      lettersOf(bytes.subarray(at, at + memberHeader.length)) !== memberHeader
    )
      continue;
    throw unreadFormat(
      "a SAS transport file with several data sets",
      "Export the one that you need by itself.",
    );
  }
}
