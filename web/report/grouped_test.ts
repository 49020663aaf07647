import type { Model, Report } from "../../wasm/api/report.ts";
import { type Group, ifAvailable, isAvailable, type LevelGroup } from "../../wasm/api/results.ts";
import { testTerms } from "../../wasm/api/test_table.ts";
import { counted, formatCount, pPhrase } from "../../wasm/words/format.ts";
import { groupingTerms } from "../../wasm/words/glossary.ts";
import { testResult } from "../../wasm/words/test_result.ts";
import {
  type Content,
  figure,
  paragraph,
  sentences,
  sideBySide,
  small,
  span,
  table,
  tag,
  together,
  unavailable,
} from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { groupTable, levelGroupTable } from "./group_table.ts";
import type { ModelPart, Scene } from "./scene.ts";
import { cautionView, dfAndP, testColumns } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

export const groupedTestKey = ({ data, settings }: Report) =>
  data.survey && settings.time === undefined ? "raoScott" : "hosmerLemeshow";

const fittedHere = { development: "was fitted", external: "was not fitted" };

function result(model: Model, { report }: Scene): Content {
  const key = groupedTestKey(report);
  const { alpha } = report.settings;
  const test = model.tests[key];
  if (!isAvailable(test))
    return unavailable(span("bold", "Not available."), ` ${test.unavailable}`);
  const { grouping, groups = [] } = ifAvailable(model.tests.hosmerLemeshow) ?? {};
  const other = test.otherSample;
  const [advised] = model.advice.tests;
  const words = sentences(
    testTerms[key].explanation,
    grouping &&
      `Here ${counted(groups.length, "group")} were formed ${groupingTerms[grouping].explanation}.`,
    other &&
      `This assumes that the model ${fittedHere[model.sample]} on these rows. If it ` +
        `${fittedHere[other.sample]} on them, ${pPhrase(other.p, alpha)}${key === "raoScott" ? "" : ` on ${other.df} df`}.`,
    advised &&
      !model.advice.tests.includes(key) &&
      `For these data, rely instead on ${testTerms[advised].phrase}.`,
  );
  return [
    paragraph(testResult(key, test, alpha), "statistic"),
    small(words, cautionView(test.caution)),
  ];
}

const hasLevels = (groups: Group[] | LevelGroup[]): groups is LevelGroup[] =>
  Array.isArray(groups[0]?.observed);

function groupsView(model: Model, { report: { data, settings } }: Scene) {
  const test = ifAvailable(model.tests.hosmerLemeshow);
  const groups = test?.groups ?? model.curves?.groups ?? [];
  if (groups.length === 0) return undefined;
  const levels = data.levels.map(({ level }) => level);
  if (hasLevels(groups)) return table(levelGroupTable(groups, levels));
  return table(groupTable(groups, { weighted: settings.weight !== undefined, tested: !!test }));
}

function rulesView({ byRule = [], tests }: Model, { report }: Scene): Content {
  const rows = byRule.flatMap(({ rule, test }) => (isAvailable(test) ? { rule, ...test } : []));
  if (rows.length === 0) return undefined;
  type Row = (typeof rows)[number];
  const name = textColumn<Row>("Rule", ({ rule }) => groupingTerms[rule].name);
  const used = ifAvailable(tests.hosmerLemeshow)?.grouping;
  const show = (row: Row) => [name.show(row), row.rule === used && tag("used")];
  const rules = table<Row>({
    name: "rules",
    caption: "The same test under each rule for grouping",
    rows,
    columns: [
      { ...name, show },
      numberColumn("Groups", (row) => row.formed, formatCount),
      ...testColumns<Row>("C", (row) => row, report.settings.alpha),
    ],
    footnote: ["Packages cut the groups differently, so their results can differ. ", dfAndP],
  });
  const missing = whyMissing(byRule.map(({ rule, test }) => [groupingTerms[rule].name, test]));
  return together(rules, missing);
}

function groupCountView({ byGroups = [] }: Model, { report: { settings } }: Scene) {
  const rows = byGroups.flatMap(({ groups, test }) =>
    isAvailable(test) ? { groups, ...test } : [],
  );
  if (rows.length < 2) return undefined;
  type Row = (typeof rows)[number];
  return figure({
    name: "group-count",
    title: "p against the number of groups",
    caption: "The number of groups is arbitrary. A conclusion that changes with it is a weak one.",
    plot: "groupCount",
    data: { points: rows, chosen: settings.groups, alpha: settings.alpha },
    size: "medium",
    numbers: {
      rows,
      columns: [
        numberColumn<Row>("Asked for", (row) => row.groups, formatCount),
        numberColumn<Row>("Formed", (row) => row.formed, formatCount),
        ...testColumns<Row>("C", (row) => row, settings.alpha),
      ],
    },
  });
}

/** The Hosmer–Lemeshow test, or its twin for a design, with its groups and its arbitrary choices. */
export const groupedTest: ModelPart = (model, scene) => {
  const { shows } = scene;
  return [
    shows("hosmer-lemeshow") && result(model, scene),
    shows("groups") && groupsView(model, scene),
    sideBySide(
      shows("rules") && rulesView(model, scene),
      shows("group-count") && groupCountView(model, scene),
    ),
  ];
};
