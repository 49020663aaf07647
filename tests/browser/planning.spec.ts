// Expected figures are those of tests/data/cases/size.json.
import { expect, expectAccessible, openPage, reportOn, test } from "./helpers.ts";
import { buttonNamed, field, reportAfter, resultOf, type } from "./steps.ts";

test("a study is planned from the first screen, and its address brings it back", async ({
  page,
}) => {
  await openPage(page);
  await buttonNamed(page, /planning a study/).click();
  await expect(resultOf(page)).toContainText("needs 5,819 rows");
  await expectAccessible(page);
  await type(page, "AUC", "0.4");
  await expect(resultOf(page)).toContainText("“AUC” must be at least 0.51");
  await type(page, "AUC", "0.8");
  await type(page, "Share of events", "0.018");
  await expect(resultOf(page)).toContainText("4,252");
  expect(page.url()).toContain("prevalence=0.018&auc=0.8");
  await page.reload();
  await expect(field(page, "AUC")).toHaveValue("0.8");
  await expect(resultOf(page)).toContainText("4,252");
});

test("stacked copies are pooled in one click", async ({ page }) => {
  await reportOn(page, "imputed.csv", { outcome: "y", prob: "p", sample: "external" });
  const { data } = await reportAfter(page, () => buttonNamed(page, /Assess each copy/).click());
  expect(data).toMatchObject({ n: 400, imputations: 5 });
  await expect(resultOf(page)).toContainText("5 imputed copies");
});
