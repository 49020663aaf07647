import { Refusal, refusal } from "../../api/refusal.ts";
import { takeHead } from "../byte_source.ts";
import { settledEncoding } from "../encoding.ts";
import { formatOf, signatureBytes, unreadFormat } from "../file_format.ts";
import type { ZipEntry } from "./zip.ts";

const mostEntries = 200;

/** Documents that are zip archives, each by a part that it must have. */
const documents: [part: string, name: string][] = [
  ["xl/workbook.bin", "a binary workbook (xlsb)"],
  ["content.xml", "an OpenDocument file (ods)"],
  ["word/document.xml", "a Word document"],
  ["ppt/presentation.xml", "a PowerPoint presentation"],
  ["Index/Document.iwa", "a Numbers document"],
];

/** Folders, and what systems leave in them. */
const litter = /\/$|(^|\/)(\.|__MACOSX\/|~\$|_SUCCESS$|Thumbs\.db$|desktop\.ini$)/;

/** Text that travels with a table, and that only its name tells from one. */
const companion =
  /(^|\/)(read_?me|licen[cs]e|citation)[^/]*$|\.(md|names|docx|pptx|log|r|rmd|py|do|sps|sas|sql|ya?ml)$/i;

/** Why this is no table; nothing if it may be one. */
async function objectionTo(entry: ZipEntry): Promise<Refusal | undefined> {
  const { bytes } = await takeHead(entry.chunks(), (length) => length >= signatureBytes);
  try {
    if (formatOf(bytes) === "text") settledEncoding(bytes);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The entries of an archive that may be tables. Refuses one that has none. */
export async function tablesAmong(entries: ZipEntry[]): Promise<ZipEntry[]> {
  const document = documents.find(([part]) => entries.some(({ name }) => name === part));
  if (document) throw unreadFormat(document[1], "Save the table as xlsx or CSV.");
  const files = entries.filter(({ name, size }) => size > 0 && !litter.test(name));
  const likely = files.filter(({ name }) => !companion.test(name));
  const candidates = likely.length > 0 ? likely : files;
  if (candidates.length > mostEntries) return candidates;
  const tables: ZipEntry[] = [];
  let why = "";
  for (const entry of candidates) {
    const objection = await objectionTo(entry);
    if (objection) why ||= objection.message.replace(/^The file/, () => ` Its "${entry.name}"`);
    else tables.push(entry);
  }
  if (tables.length > 0) return tables;
  throw refusal(
    why ? "unsupported-format" : "empty-file",
    `The zip archive holds no table to read.${why}`,
  );
}
