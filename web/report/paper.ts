import { methodsParagraph } from "../../wasm/words/methods_paragraph.ts";
import { repeatCommand } from "../../wasm/words/repeat_command.ts";
import { resultsParagraph } from "../../wasm/words/results_paragraph.ts";
import type { Content } from "../document/content.ts";
import { figure, isEmpty, paragraph, small, span, subheading } from "../document/content.ts";
import { paperFigure } from "./paper_figure.ts";
import type { ReportPart } from "./scene.ts";

export const results: ReportPart = ({ report }) => {
  const text = resultsParagraph(report);
  return text && [paragraph(text, "methods"), { kind: "copy", what: "the results", text }];
};

export const methods: ReportPart = ({ report, fileName, terse }) => {
  const { text, references } = methodsParagraph(report);
  const command = repeatCommand(report, fileName);
  const items = references.map((body) => ({ body }));
  const whole = [text, "", ...references].join("\n");
  return [
    paragraph(text, "methods"),
    items.length > 0 && { kind: "list", style: "references small", label: "References", items },
    { kind: "copy", what: "the paragraph and references", text: whole },
    !terse && [
      paragraph("To repeat this analysis", "caption"),
      { kind: "code", text: command },
      { kind: "copy", what: "the command", text: command },
    ],
  ];
};

const editableFigure: ReportPart = (scene) => {
  const made = paperFigure(scene);
  return (
    made && [
      { kind: "edits", edits: made.fields },
      made.fault && small(span("caution", made.fault)),
      figure(made.figure),
    ]
  );
};

const parts: [name: string, heading: string, ReportPart][] = [
  ["results", "Results", results],
  ["figure", "Figure", editableFigure],
  ["methods", "Methods", methods],
];

/** What a paper needs, ready to paste. */
export const paper: ReportPart = (scene) => {
  const shown = parts.filter(([name]) => scene.shows(name) && !scene.pending);
  return shown.map(([, heading, part]): Content => {
    const body = part(scene);
    return !isEmpty(body) && [shown.length > 1 && subheading(heading), body];
  });
};
