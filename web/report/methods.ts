import { methodsParagraph } from "../../wasm/words/methods_paragraph.ts";
import { repeatCommand } from "../../wasm/words/repeat_command.ts";
import { paragraph } from "../document/content.ts";
import type { ReportPart } from "./scene.ts";

export const methods: ReportPart = ({ report, fileName }) => {
  const { text, references } = methodsParagraph(report);
  const command = repeatCommand(report, fileName);
  const items = references.map((body) => ({ body }));
  return [
    paragraph(text, "methods"),
    items.length > 0 && { kind: "list", style: "references small", label: "References", items },
    {
      kind: "copy",
      what: "the paragraph and references",
      text: [text, "", ...references].join("\n"),
    },
    paragraph("To repeat this analysis", "caption"),
    { kind: "code", text: command },
    { kind: "copy", what: "the command", text: command },
  ];
};
