import { type Content, paragraph, span } from "../document/content.ts";
import type { ReportPart } from "./scene.ts";
export const notes: ReportPart = ({ report }) => {
  if (report.notes.length === 0) return undefined;
  const items = report.notes.map(
    ({ code, message, model, remedies }): { note: string; body: Content } => ({
      note: code,
      body: [
        paragraph([model !== undefined && [span("bold", `${model}:`), " "], message]),
        { kind: "remedies", remedies },
      ],
    }),
  );
  return { kind: "list", style: "notes", label: "Notes", items };
};
