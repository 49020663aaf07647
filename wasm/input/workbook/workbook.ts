import { refusal } from "../../api/refusal.ts";
import { type Chunks, takeHead } from "../byte_source.ts";
import { chooseByName, sheetOfWorkbook } from "../choose_sheet.ts";
import { damaged } from "../damaged.ts";
import type { OpenedRows } from "../opened_input.ts";
import type { ZipEntry } from "../packing/zip.ts";
import { toUtf8 } from "../to_utf8.ts";
import { unitsOfStyles } from "./date_styles.ts";
import { isTrue, tagsNamed } from "./xml_tags.ts";

const mostSheetBytes = 1e9;
/** These parts are held whole. */
const mostStringBytes = 5e8;
const mostOtherBytes = 1e8;

interface Sheet {
  name: string;
  isHidden: boolean;
  part: ZipEntry;
}

const decoded = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const xmlChunks = (part: ZipEntry): Chunks => toUtf8(part.chunks(), undefined, () => {});
const rowEnd = /<\/(?:\w+:)?row>/;

function checkSize({ name, size }: ZipEntry, most: number) {
  if (size <= most) return;
  throw refusal(
    "workbook-limit",
    `The workbook's ${name} unpacks to ${(size / 1e9).toFixed(2)} GB; the limit is ${most / 1e9} GB. ` +
      "Save the sheet as CSV, which has no such limit.",
  );
}

async function wholePart(part: ZipEntry | undefined, most = mostOtherBytes): Promise<Uint8Array> {
  if (!part) return new Uint8Array();
  checkSize(part, most);
  return (await takeHead(xmlChunks(part), () => false)).bytes;
}

/** Forty rows or more, unless they are wider than a line may be. */
function headOf(part: ZipEntry, leastBytes: number) {
  let rows = 0;
  return takeHead(xmlChunks(part), (length, chunk) => {
    if (rows < 40) rows += decoded(chunk).split(rowEnd, 41).length - 1;
    return length >= (rows < 40 ? 33 << 20 : leastBytes);
  });
}

/** The first visible sheet with a table on it, which passes over a cover sheet of notes. */
async function likelySheet(sheets: Sheet[]): Promise<Sheet | undefined> {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  let best = { sheet: visible[0], size: 0 };
  for (const sheet of visible.length > 1 ? visible : []) {
    const rows = decoded((await headOf(sheet.part, 0)).bytes).split(rowEnd, 300);
    const widths = rows.map(
      (row) =>
        row.split(/<\/(?:\w+:)?(?:v|is|f)>\s*<\/(?:\w+:)?c>|<\/(?:\w+:)?f><(?:\w+:)?v ?\/>/, 3)
          .length - 1,
    );
    const size = widths.filter((width) => width > 1).length + (widths.includes(1) ? 0.5 : 0);
    if (size >= 10) return sheet;
    if (size > best.size) best = { sheet, size };
  }
  return best.sheet ?? sheets[0];
}

const textOf = async (part?: ZipEntry) => decoded(await wholePart(part));

/** A link's target, from the folder of the part that holds the link. */
function pathOf(target: string, folder = ""): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/").toLowerCase();
}

/** Nothing if the archive is no workbook. */
export async function openWorkbook(
  entries: ZipEntry[],
  name?: string,
): Promise<OpenedRows | undefined> {
  const parts = new Map(entries.map((entry) => [pathOf(entry.name), entry]));
  const main = tagsNamed(await textOf(parts.get("_rels/.rels")), "Relationship").find(({ Type }) =>
    Type?.endsWith("/officeDocument"),
  );
  const path = [pathOf(main?.Target ?? ""), "xl/workbook.xml"].find((one) => parts.has(one)) ?? "";
  const book = await textOf(parts.get(path));
  if (path !== "xl/workbook.xml" && tagsNamed(book, "workbook").length === 0) return undefined;
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const partAt = (target: string) => parts.get(pathOf(target, folder));
  const links = tagsNamed(
    await textOf(partAt(`_rels/${path.slice(folder.length)}.rels`)),
    "Relationship",
  );
  const linked = (kind: string) =>
    partAt(links.find(({ Type }) => Type?.endsWith(`/${kind}`))?.Target ?? `${kind}.xml`);

  const linksById = new Map(links.map((link) => [link.Id, link]));
  const sheets = tagsNamed(book, "sheet").flatMap(
    ({ name = "", id, state = "visible" }): Sheet[] => {
      const link = linksById.get(id);
      // Charts, dialogues and macros have sheets too.
      if (link && !link.Type?.endsWith("/worksheet")) return [];
      const part = partAt(link?.Target ?? "");
      if (!part) throw damaged("workbook");
      return [{ name, part, isHidden: state !== "visible" }];
    },
  );
  const chosen =
    name === undefined || sheets.length === 0
      ? await likelySheet(sheets)
      : chooseByName(sheets, name, sheetOfWorkbook);
  if (!chosen) throw refusal("empty-file", "The workbook is empty: it has no sheet of cells.");
  checkSize(chosen.part, mostSheetBytes);

  return {
    source: {
      format: "xlsx",
      encoding: "utf-8",
      sheet: chosen.name,
      sheets: sheets.map((sheet) => sheet.name),
    },
    workbook: {
      strings: await wholePart(linked("sharedStrings"), mostStringBytes),
      styles: unitsOfStyles(await textOf(linked("styles"))),
      epoch: isTrue(tagsNamed(book, "workbookPr")[0]?.date1904) ? 24_107 : 25_569,
      isUncalculated: isTrue(tagsNamed(book, "calcPr")[0]?.fullCalcOnLoad),
    },
    totalBytes: chosen.part.size,
    chunks: () => xmlChunks(chosen.part),
    head: () => headOf(chosen.part, 1 << 21),
  };
}
