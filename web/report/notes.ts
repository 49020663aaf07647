import type { Note, Report } from "../../wasm/api/report.ts";
import { counted } from "../../wasm/words/format.ts";
import { type Content, fold, paragraph, span } from "../document/content.ts";
import { shortName } from "./each_model.ts";
import { sameRemedy } from "./remedies.ts";
import type { ReportPart } from "./scene.ts";

const verdictsOn = ({ model }: Note, { models }: Report) =>
  models.filter(({ name }) => model === undefined || name === model).map(({ verdict }) => verdict);

const isInVerdict = (note: Note, report: Report) =>
  verdictsOn(note, report).some(({ notes = [] }) => notes.includes(note.code));

function item(note: Note, report: Report): { note: string; body: Content } {
  const { code, message } = note;
  const model = report.models.find(({ name }) => name === note.model);
  const whose = model ? shortName(model, report) : note.model;
  const offered = verdictsOn(note, report).flatMap(({ remedies = [] }) => remedies);
  const remedies = note.remedies.filter((remedy) => !offered.some(sameRemedy(remedy)));
  return {
    note: code,
    body: [
      paragraph([whose !== undefined && [span("bold", `${whose}:`), " "], message]),
      { kind: "remedies", remedies },
    ],
  };
}

/** One line, which begins the first note. Where there is no verdict, the notes are all that there is to read. */
export const notes: ReportPart = ({ report, picked, terse }) => {
  const isQuoted = (note: Note) =>
    !picked && verdictsOn(note, report).some(({ details }) => details.includes(note.message));
  const all = report.notes.filter((note) => !isQuoted(note));
  if (all.length === 0) return undefined;
  const fresh = all.filter((note) => !isInVerdict(note, report));
  const ordered = [...new Set([...fresh, ...all])];
  const list: Content = {
    kind: "list",
    style: "notes",
    label: "Notes",
    items: ordered.map((note) => item(note, report)),
  };
  if (picked || terse) return list;
  const open = report.models.every(({ verdict }) => verdict.finding === "none");
  return fold(
    { summary: span("bold", counted(ordered.length, "note")), hint: fresh[0]?.message, open },
    list,
  );
};
