import type { RandomizedTest, Test, TestKey } from "../../wasm/api/results.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { testTerms } from "../../wasm/api/test_table.ts";
import { formatCount } from "../../wasm/words/format.ts";
import { testOf } from "../../wasm/words/test_result.ts";
import { table, tag } from "../document/content.ts";
import { type Field, numberColumn, riskColumn, textColumn } from "../document/table.ts";
import type { ModelPart } from "./scene.ts";
import { cautionView, dfAndP, pColumn, testColumns } from "./test_columns.ts";
import { named, whyMissing } from "./unavailable.ts";

interface Described {
  key: TestKey;
  caution?: string;
}

const nameColumn = textColumn<Described>("Test", ({ key }) => testTerms[key].name);
const remarks = {
  remark: ({ key, caution }: Described) => [testTerms[key].explanation, cautionView(caution)],
  remarkFields: [["Caution", ({ caution }) => caution]] satisfies Field<Described>[],
};

const withStatistics: ModelPart = (model, { report }) => {
  const { alpha } = report.settings;
  const advised = model.advice.tests;
  const keys = new Set([...advised, ...(Object.keys(testTerms) as TestKey[])]);
  type Row = Test & Described;
  const rows = [...keys].flatMap((key): Row[] => {
    const test = testOf(model, key);
    return test ? [{ ...test, key }] : [];
  });
  if (rows.length === 0) return undefined;
  const show = (row: Row) => [nameColumn.show(row), advised.includes(row.key) && tag("advised")];
  const bootstrapped = rows.some(({ bootstrapP }) => bootstrapP !== undefined);
  return table<Row>({
    name: "tests",
    caption: "All tests",
    untitled: true,
    rows,
    columns: [
      { ...nameColumn, show },
      ...testColumns<Row>("Statistic", (row) => row, alpha),
      ...(bootstrapped ? [pColumn<Row>("Bootstrap p", (row) => row.bootstrapP, alpha)] : []),
    ],
    ...remarks,
    footnote: ["Rely on the advised tests: among many, one will often reject by chance. ", dfAndP],
  });
};

const randomized: ModelPart = ({ tests }) => {
  type Row = RandomizedTest & Described;
  const rows = (["yu", "laiLiu"] as const).flatMap((key): Row[] => {
    const test = ifAvailable(tests[key]);
    return test ? [{ ...test, key }] : [];
  });
  if (rows.length === 0) return undefined;
  return table<Row>({
    name: "older-remedies",
    caption: "Older remedies for large samples",
    rows,
    columns: [
      nameColumn,
      numberColumn("Standard size", (row) => row.size, formatCount),
      riskColumn("Chance of rejecting", (row) => row.rejectionProbability),
    ],
    ...remarks,
  });
};

export const allTests: ModelPart = (model, scene) => [
  withStatistics(model, scene),
  randomized(model, scene),
  whyMissing(named(model.tests, testTerms)),
];
