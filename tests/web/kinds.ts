const supplied = { outcome: "y", prob: "p", sample: "external" };
const awkward = { outcome: "died", prob: "risk" };
const birthWeight = "low ~ age + lwt + race + smoke + ptl + ht + ui";
const ratings = { outcome: "defaults", trials: "obligors", sample: "external" };
const satisfaction = ["Low", "Medium", "High"];

/** One analysis for each shape that a report can take: a file of tests/data, and the options. */
export const kinds: Record<string, [file: string | null, options: object]> = {
  predictions: ["pima-validation.csv", { outcome: "y", prob: "p" }],
  lowess: ["pima-validation.csv", { ...supplied, smooth: "lowess", groups: 70 }],
  twoModels: ["pima-two-models.csv", { ...supplied, prob: ["p", "p2"] }],
  subgroups: ["pima-two-models.csv", { ...supplied, by: "site" }],
  fitted: ["birthwt.csv", { formula: birthWeight, bootstrap: 50 }],
  nested: ["birthwt.csv", { formula: ["low ~ lwt + smoke", birthWeight], by: "race" }],
  replicates: ["replicates.csv", { formula: "y ~ ." }],
  trials: ["menarche.csv", { formula: "Menarche ~ Age", trials: "Total" }],
  classes: ["ratings.csv", { ...ratings, prob: "pd", groupBy: "grade" }],
  finishedTable: ["ratings.csv", { ...ratings, expected: "expected" }],
  survey: [
    "survey.csv",
    { formula: "y ~ age + bmi", weight: "weight", strata: "stratum", cluster: "psu" },
  ],
  ordinal: [
    "housing.csv",
    { formula: "Sat ~ Infl + Type + Cont", family: "ordinal", level: satisfaction, freq: "Freq" },
  ],
  nominal: ["women.csv", { formula: "partic ~ hincome + children", family: "nominal" }],
  scoredLevels: [
    "housing-scored.csv",
    { ...supplied, prob: ["p1", "p2", "p3"], family: "ordinal", level: satisfaction },
  ],
  statistic: [null, { statistic: 25.35, n: 315828 }],
  bend: ["mroz.csv", { formula: "lfp ~ k5 + age + wc + lwg + inc", validate: 20 }],
  interaction: ["interaction.csv", { formula: "y ~ age + bmi + lab + sex + ward" }],
  twoFactors: ["two-factors.csv", { formula: "y ~ age + bmi + lab + sex + ward" }],
  wardOff: ["wards.csv", { ...supplied, by: "ward" }],
  gradeOff: ["grades.csv", { ...ratings, prob: "pd", groupBy: "grade" }],
  noise: ["noise.csv", { formula: "y ~ ." }],
  firth: ["all-exposed-fell-ill.csv", { formula: "y ~ dose + exposed", firth: true }],
  zeroRisk: ["inputs/zero-risk.csv", awkward],
  impossible: ["inputs/event-at-zero-risk.csv", { ...awkward, grouping: "stata" }],
  ties: ["inputs/heavy-ties.csv", awkward],
  constant: ["inputs/constant-risk.csv", awkward],
  hardClasses: ["inputs/predicted-classes.csv", awkward],
  reversed: ["inputs/wrong-class.csv", awkward],
  noEvents: ["inputs/no-events.csv", awkward],
  tenRows: ["inputs/ten-rows.csv", awkward],
  oneFactor: ["inputs/one-factor.csv", { formula: "died ~ ward" }],
  separated: ["inputs/separated.csv", { formula: "y ~ dose + age" }],
  oneSeparated: ["inputs/separated.csv", { formula: ["y ~ dose + age", "y ~ age"] }],
  aliased: ["inputs/aliased.csv", { formula: "y ~ dose + age + twice" }],
  saturated: ["inputs/saturated.csv", { formula: "y ~ rare" }],
};

/** What a number that went missing looks like, in text or in an SVG's coordinates. */
export const leak = /NaN|Infinity|\bundefined\b|\bnull\b|\[object/;

export const markup = `<img src=x onerror=alert(1)>"'&lt;</svg></title>`;

/** 400 rows whose headings, levels and labels are markup or spreadsheet formulas. */
export function tableOfMarkup() {
  const names = { outcome: `y${markup}`, prob: `=p${markup}`, by: `=site${markup}` };
  const rows = Array.from({ length: 400 }, (_, row) => {
    const risk = ((row % 20) + 0.5) / 20;
    const event = (row * 0.618034) % 1 < risk;
    return [`${event ? "b" : "a"}${markup}`, risk, risk ** 2, `=${row % 3}${markup}`];
  });
  const quoted = (cell: unknown) => `"${String(cell).replaceAll('"', '""')}"`;
  const lines = [[names.outcome, names.prob, "q", names.by], ...rows].map((cells) =>
    cells.map(quoted).join(","),
  );
  return { ...names, text: lines.join("\n") };
}
