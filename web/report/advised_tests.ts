import type { Model } from "../../wasm/api/report.ts";
import type { Test, TestKey } from "../../wasm/api/results.ts";
import { testTerms } from "../../wasm/api/test_table.ts";
import { counted, listed, type MaybeText, pPhrase } from "../../wasm/words/format.ts";
import { findingsOf } from "../../wasm/words/mended.ts";
import { reportedTests, testOf, testResult } from "../../wasm/words/test_result.ts";
import type { Content } from "../document/content.ts";
import { fold, paragraph, small, span, table, tag, unavailable } from "../document/content.ts";
import { textColumn } from "../document/table.ts";
import { shortName } from "./each_model.ts";
import { groupedTestKey } from "./grouped_test.ts";
import type { ReportPart, Scene } from "./scene.ts";
import { testColumns } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

interface Line {
  model: Model;
  whose: string;
  key: TestKey;
  test: Test;
}

const distinct = (texts: MaybeText[]) =>
  [...new Set(texts)].filter((text) => typeof text === "string");

function otherSampleWords({ key, test }: Line, alpha: number): string | undefined {
  const other = test.otherSample;
  if (!other || test.p === null || pPhrase(other.p, alpha) === pPhrase(test.p, alpha))
    return undefined;
  const fitted = other.sample === "external" ? "was not fitted" : "was fitted";
  const df = key === "largeSample" ? "" : ` on ${other.df} df`;
  return `If the model ${fitted} on these rows, ${pPhrase(other.p, alpha)}${df}.`;
}

/** Why the Hosmer–Lemeshow test may say one thing and the verdict another. */
function reconciled(model: Model, alpha: number): string | false {
  const classic = testOf(model, "hosmerLemeshow")?.p ?? undefined;
  if (classic === undefined) return false;
  if (classic < alpha) {
    const isForgiven =
      model.advice.tests[0] === "largeSample" && (testOf(model, "largeSample")?.p ?? 0) >= alpha;
    return (
      isForgiven && "With so many rows the Hosmer–Lemeshow test rejects even a trivial misfit."
    );
  }
  const [finding] = findingsOf(model);
  if (!finding) return false;
  if (finding.shape) return "The Hosmer–Lemeshow test passes, as it takes all periods together.";
  const why = ["link", "recalibration"].includes(finding.kind)
    ? "it spreads its power over every shape of misfit, while the search aims at a few"
    : "it groups rows by predicted risk alone, where errors along one column can cancel";
  return `The Hosmer–Lemeshow test passes though the search finds a fault. Both can be right: ${why}.`;
}

const advisedTag = ({ model, key }: Line, among: Line[]) =>
  among.some((other) => !other.model.advice.tests.includes(other.key)) &&
  model.advice.tests.includes(key) &&
  tag("advised");

function linesView(lines: Line[], alpha: number): Content {
  return lines.map((line) => {
    const other = otherSampleWords(line, alpha);
    const result = span("phrase", testResult(line.key, line.test, alpha));
    const name = [span("bold", testTerms[line.key].name), advisedTag(line, lines)];
    return [paragraph([name, ": ", result], "test-result"), other && small(other)];
  });
}

function tableView(lines: Line[], alpha: number): Content {
  const name = textColumn<Line>("Test", ({ key }) => testTerms[key].name);
  const keys = [...new Set(lines.map(({ key }) => key))];
  const only = keys.length === 1 && keys[0] && testTerms[keys[0]];
  return table<Line>({
    name: "advised-tests",
    caption: "Each model's tests",
    untitled: true,
    digest: true,
    rows: lines,
    columns: [
      textColumn(only ? only.name : "Model", ({ whose }) => whose),
      ...(only
        ? []
        : [{ ...name, show: (line: Line) => [name.show(line), advisedTag(line, lines)] }]),
      ...testColumns<Line>(only ? only.symbol : "Statistic", ({ test }) => test, alpha),
    ],
    remark: (line) => {
      const other = otherSampleWords(line, alpha);
      return other && unavailable(other);
    },
  });
}

function whyFold(lines: Line[], { report, terse }: Scene): Content {
  // The verdict then says why there is no test.
  if (lines.length === 0) return undefined;
  const { models } = report;
  const cautions = distinct(
    lines.map(({ whose, key, test }) => {
      const name = [models.length > 1 && whose, lines.length > models.length && testTerms[key].name]
        .filter(Boolean)
        .join(", ");
      return test.caution && (name ? `${name}: ${test.caution}` : test.caution);
    }),
  );
  const warned = cautions.map((caution) => small(span("caution", caution)));
  const why = ({ advice }: Model) => advice.reasons.join(" ");
  const [shared, ...differing] = distinct(models.map(why));
  const reasons =
    differing.length > 0
      ? models.map((model) => why(model) && small(`${shortName(model, report)}: ${why(model)}`))
      : shared && small(shared);
  if (terse) return [warned, models.length === 1 && reasons];
  const keys = [...new Set(lines.map(({ key }) => key))];
  const summary = [
    keys.length > 1 ? "Why these tests?" : "Why this test?",
    cautions.length > 0 && [" ", span("caution", `· ${counted(cautions.length, "caution")}`)],
  ];
  return fold({ summary }, [
    reasons,
    keys.map((key) =>
      small(span("bold", `${testTerms[key].name}.`), ` ${testTerms[key].explanation}`),
    ),
    warned,
  ]);
}

/** The test that the verdict rests on, and the one that most readers came for. */
export const advisedTests: ReportPart = (scene) => {
  const { report } = scene;
  const { alpha } = report.settings;
  const names = report.models.map((model) => shortName(model, report));
  const lines = report.models.flatMap((model) => {
    const whose = shortName(model, report);
    return reportedTests(model).map((reported) => ({ ...reported, model, whose }));
  });
  const key = groupedTestKey(report);
  const reconciling = report.models.map((model) => reconciled(model, alpha));
  const tested = report.models.filter(({ fit }) => !fit || fit.status === "converged");
  return [
    lines.length > 0 && (names.length > 1 ? tableView(lines, alpha) : linesView(lines, alpha)),
    tested.map((model) =>
      whyMissing(
        [[testTerms[key].phrase, model.tests[key]]],
        names.length > 1 ? shortName(model, report) : undefined,
      ),
    ),
    distinct(reconciling).map((words) => {
      const whose = names.filter((_, at) => reconciling[at] === words);
      return small(whose.length < names.length && `${listed(whose)}: `, words);
    }),
    whyFold(lines, scene),
  ];
};
