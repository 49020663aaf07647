// Expected figures are R's, or hand arithmetic.
import { chooseFile, expect, openPage, reportOn, reportOnExample, test } from "./helpers.ts";
import {
  buttonNamed,
  classicTest,
  field,
  refusalAfter,
  reportAfter,
  resultOf,
  setupOf,
  textOf,
  type,
} from "./steps.ts";

const equation = '-4.9 + 0.06*age + 0.8*log(creat) + 0.35*(sex == "M")';

test("an equation is taken as printed, its names are matched, and what it reads is shown", async ({
  page,
}) => {
  await openPage(page, { outcome: "died" });
  await chooseFile(page, "cohort.csv");
  await buttonNamed(page, "Type a published equation").click();
  await expect(resultOf(page)).toContainText("Type or paste the equation");
  await expect(field(page, "Equation")).toBeFocused();
  await refusalAfter(page, () =>
    type(page, "Equation", "logit(p) = −4.9 + 0.06 × age + 0.8 × log(SCr) + 0.35 × male"),
  );
  await refusalAfter(page, () => field(page, "Which column is “SCr”?").selectOption("creat"));
  const report = await reportAfter(page, () =>
    field(page, "Which column is “male”?").selectOption("1 where sex is M, else 0"),
  );
  expect(classicTest(report)).toMatchObject({ statistic: expect.closeTo(9.25947, 4), df: 10 });
  await expect(field(page, "No, on other data")).toBeChecked();

  const reads = setupOf(page).getByRole("table", { name: "What it reads" });
  await expect(reads.getByRole("row")).toHaveText([
    /age\s+32 to 91/,
    /creat\s+0\.38 to 2\.84/,
    /sex\s+F, M/,
  ]);
  const rows = page.getByRole("group", { name: "First rows" }).getByRole("row");
  await expect(rows.first().getByRole("columnheader")).toHaveText([
    "Predicted",
    "died",
    "age",
    "creat",
    "sex",
    "site",
    "points",
  ]);
  // −4.9 + 0.06 × 66 + 0.8 × log(0.76) + 0.35 = −0.8095, whose risk is 0.308.
  await expect(rows.nth(1).getByRole("cell").first()).toHaveText(/^30\.8\s%$/);
});

test("a points score has no verdict until its risks are typed", async ({ page }) => {
  await openPage(page, { outcome: "died" });
  await chooseFile(page, "cohort.csv");
  await field(page, "A published equation or score").check();
  await field(page, "A points score").check();
  const bare = await reportAfter(page, () => field(page, "Score").selectOption("points"));
  expect(bare.models[0].verdict.finding).toBe("none");

  const risk = (score: string, percent: string) =>
    type(page, `Risk for a score of ${score}, in percent`, percent);
  await risk("0", "10");
  await risk("1", "20");
  await type(page, "Score in row 3", "2-3");
  await risk("2-3", "35");
  await expect(resultOf(page)).toContainText("Type the published risk for a score of 4.");
  await type(page, "Score in row 5", "4+");
  const report = await reportAfter(page, () => risk("4+", "60"));
  expect(report.models[0].measures.oeRatio.estimate).toBeCloseTo(1.175, 6);
  expect(classicTest(report)).toMatchObject({ statistic: expect.closeTo(33.7828, 3), df: 4 });
});

const supplied = {
  "Predictions in the file": (page) => reportOnExample(page, "overconfident"),
  "A published equation or score": (page) => reportOnExample(page, "equation"),
  "Counts by group": (page) =>
    reportOn(page, "ratings.csv", {
      outcome: "defaults",
      trials: "obligors",
      prob: "pd",
      "group-by": "grade",
      sample: "external",
    }),
};

for (const [mode, open] of Object.entries(supplied)) {
  test(`under “${mode}”, the verdict's remedy adds a model that can be taken away`, async ({
    page,
  }) => {
    const before = await open(page);
    const { label } = before.models[0].verdict.remedies.find(({ options }) => options.formula);
    const after = await reportAfter(page, () => buttonNamed(page, label).first().click());
    expect(after.models.map(({ fit }) => fit?.status)).toEqual([undefined, "converged"]);
    expect(classicTest(after)).toEqual(classicTest(before));
    await expect(field(page, mode)).toBeChecked();
    await expect(field(page, "Also fitted here")).toHaveValue(after.settings.formula[0]);
    const again = await reportAfter(page, () =>
      buttonNamed(page, "Remove the fitted model").click(),
    );
    expect(again.models).toEqual(before.models);
  });
}

test("an equation goes on to the next file, where its names can be matched anew", async ({
  page,
}) => {
  await reportOn(page, "cohort.csv", { outcome: "died", equation });
  await chooseFile(page, "next.csv", textOf("cohort.csv").replace("creat", "Serum Cr"));
  const report = await reportAfter(page, () =>
    field(page, "Which column is “creat”?").selectOption("Serum Cr"),
  );
  expect(classicTest(report).statistic).toBeCloseTo(9.25947, 4);
});
