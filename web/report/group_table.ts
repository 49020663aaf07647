import type { Group, LevelGroup } from "../../wasm/api/results.ts";
import { formatExpected, formatShare, formatSize, threeDigits } from "../../wasm/words/digits.ts";
import { type Content, span } from "../document/content.ts";
import {
  type Column,
  noValue,
  numberColumn,
  rangeColumn,
  riskColumn,
  riskRangeColumn,
  type Table,
  textColumn,
} from "../document/table.ts";

type Named<Row> = Row & { label: string };

function labelled<Row extends { label?: string }>(groups: Row[]): Named<Row>[] {
  return groups.map((group, index) => ({ ...group, label: group.label ?? String(index + 1) }));
}

const groupColumn = textColumn<{ label: string }>("Group", (group) => group.label);
const sizeColumn = numberColumn<{ n: number }>("Size", (group) => group.n, formatSize);

const shareColumn: Column<Pick<Group, "share" | "contribution">> = {
  heading: "Share of C",
  numeric: true,
  show: ({ share }) =>
    share === undefined ? noValue : { kind: "gauge", share, text: formatShare(share) },
  fields: [
    ["Term of C", ({ contribution }) => (contribution === null ? "Inf" : contribution)],
    ["Share of C", ({ share }) => share],
  ],
};

export function groupTable(
  groups: Group[],
  { weighted, tested }: { weighted: boolean; tested: boolean },
): Table<Named<Group>> {
  type Row = Named<Group>;
  const shares = tested && groups.some(({ share }) => share !== undefined);
  const counts = [
    numberColumn<Row>("Observed", (group) => group.observed, formatSize),
    numberColumn<Row>("Expected", (group) => group.expected, formatExpected),
  ];
  const risks = [
    riskColumn<Row>("Observed", (group) => group.rate),
    riskColumn<Row>("Predicted", (group) => group.predicted),
  ];
  const isTimed = groups[0]?.rows !== undefined;
  const sizes = [
    numberColumn<Row>("Rows", (group) => group.rows, formatSize),
    numberColumn<Row>("Effective size", (group) => group.n, formatSize),
  ];
  return {
    name: "groups",
    caption: `${weighted ? "Weighted risks" : isTimed ? "Risks by the horizon" : "Observed and expected events"}, from low risk to high`,
    rows: labelled(groups),
    columns: [
      groupColumn,
      ...(isTimed ? sizes : [sizeColumn]),
      ...(weighted || isTimed ? risks : counts),
      ...(shares ? [shareColumn] : []),
      riskRangeColumn("Risk range", (group) => [group.from, group.to]),
    ],
    footnote: shares
      ? `${isTimed ? "The effective size is the number of fully followed rows that would be as precise" : "Expected events are the sum of a group's predictions"}. A large share of C shows where the misfit is, if there is any.`
      : undefined,
  };
}

function levelColumn(level: string, index: number): Column<LevelGroup> {
  const show = ({ observed, expected, misfit }: LevelGroup): Content => {
    const [seen = 0, due = 0] = [observed[index], expected[index]];
    const counts = [`${formatSize(seen)} `, span("expected", `/ ${formatExpected(due)}`)];
    if (!misfit[index]) return counts;
    const [sign, meaning] = seen > due ? ["▲", "more than expected"] : ["▼", "fewer than expected"];
    return { kind: "mark", sign, meaning, body: counts };
  };
  return {
    heading: level,
    numeric: true,
    show,
    fields: [
      [`Observed ${level}`, (group) => group.observed[index]],
      [`Expected ${level}`, (group) => group.expected[index]],
      [`Misfit ${level}`, (group) => group.misfit[index]],
    ],
  };
}

/** The g × K table of an outcome with more than two levels. */
export function levelGroupTable(groups: LevelGroup[], levels: string[]): Table<Named<LevelGroup>> {
  const marked = groups.some(({ misfit }) => misfit.includes(true));
  return {
    name: "groups",
    caption: "Observed / expected counts of each level, from low score to high",
    rows: labelled(groups),
    columns: [
      groupColumn,
      sizeColumn,
      ...levels.map(levelColumn),
      shareColumn,
      rangeColumn("Score range", (group) => [group.from, group.to], threeDigits),
    ],
    footnote: marked
      ? "▲ and ▼ mark counts further above or below expectation than chance usually gives. Among many cells, one or two may still be chance."
      : "No count is further from expectation than chance usually gives.",
  };
}
