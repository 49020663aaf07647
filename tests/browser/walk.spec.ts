// A seeded random walk through the set-up, Back and new files. After each step the fields, the link,
// the command and the report must say the same.
import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import fc from "fast-check";
import { chooseFile, dataFile, expect, fromRoot, openPage, test } from "./helpers.ts";

const texts = {
  "option-groups": ["6", ""],
  "option-threshold": ["20%", "0,3", ""],
  "option-alpha": ["0,1", ""],
  "option-where": ["age > 40", ""],
  "option-horizon": ["3", "5"],
  "option-correlation": ["0,2", ""],
  "time-text": ["years * 2", ""],
  "equation-0": ["-4 + 0.05 age", "p = age / 200"],
};
const starts = [
  { seed: 1, file: "clinic.csv", link: { outcome: "y", prob: "p", where: "age > 30" } },
  { seed: 2, file: "survey.csv", link: { formula: "y ~ stratum + psu + age + weight" } },
  { seed: 3, file: "cohort.csv", link: { formula: "died ~ age + sex", firth: "true" } },
  {
    seed: 4,
    file: "competing.csv",
    link: {
      outcome: "status",
      event: "relapse",
      competing: "death",
      time: "years",
      horizon: "5",
      censoring: "common",
      across: "sex",
    },
  },
  {
    seed: 5,
    file: "dated-both-ways.csv",
    link: { over: "seen", "date-order": "dmy", across: "all" },
  },
  {
    seed: 6,
    file: "book.csv",
    link: {
      outcome: "defaults",
      trials: "obligors",
      prob: "pd",
      "group-by": "grade",
      correlation: "0.12",
      over: "year",
    },
  },
];

/** Runs in the page: changes one control of the set-up, or presses a button of a refusal. */
function act(element, [texts, which, how]) {
  const root = element.shadowRoot;
  const typed = Object.keys(texts).map((id) => `#${id}`);
  const offered = [...root.querySelectorAll(".notice button")];
  const controls =
    offered.length > 0 && how % 4 > 0
      ? offered
      : [
          ...root.querySelectorAll(
            `.setup :is(select, [type=checkbox], [type=radio]:not(:checked), .aside button, ${typed})`,
          ),
        ]
          // A wrong format leaves nothing else to choose.
          .filter(({ id }) => !/delimiter|decimal|encoding/.test(id));
  const control = controls[which % controls.length];
  if (control.options) {
    control.selectedIndex = how % control.options.length;
    control.dispatchEvent(new Event("change"));
  } else if (control.id in texts) {
    control.value = texts[control.id][how % texts[control.id].length];
    control.dispatchEvent(new Event("blur"));
  } else control.click();
  return `${control.id || control.name || control.parentElement.textContent.trim()} ${control.value}`;
}

/** Runs in the page: the options as the set-up shows them, and what it says in words. */
function onShow({ shadowRoot: root }) {
  const all = (selector) => [...root.querySelectorAll(selector)];
  const fields = {};
  const add = (name, value) =>
    value && Object.assign(fields, { [name]: [...(fields[name] ?? []), value] });
  for (const { id, type, checked, value } of all(
    ".setup [id^=option-]:is(input, select, textarea)",
  ))
    if (id === "option-across") add("across", checked && "all");
    else add(id.slice(7), type === "checkbox" ? String(checked) : value);
  for (const { name, value } of all(".ticks :checked")) add(name, value);
  for (const { id, value } of all(".setup :is(textarea, select)[id]"))
    if (/^(formula|equation|prob)-\d/.test(id)) add(id.split("-")[0], value);
  for (const radio of all(".setup [name^=option-]:checked"))
    add(radio.name.slice(7), radio.parentElement.textContent.trim());
  const ticks = all(".predictors :checked + .name").map(
    (name) => name.firstChild.nextSibling.textContent,
  );
  return {
    fields,
    ticks: all(".model").length === 1 ? ticks : undefined,
    aside: root.querySelector(".aside")?.textContent ?? "",
    hasLists: all(".levels, .risks").length > 0,
    file: root.querySelector("h2").textContent,
    command: root.querySelector(":not(.earlier) > .report pre")?.textContent,
    isRefused: root.querySelector(".notice") !== null,
  };
}

const wordsFor = {
  development: "Yes",
  external: "No, on other data",
  spline: "Spline",
  lowess: "Lowess",
  off: "false",
};
const optionOf = (flag: string) => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

async function expectAgreement(page: Page, trail: string): Promise<boolean> {
  await expect(page.locator("lack-fit [aria-busy=true]")).toHaveCount(0);
  await page.locator("[data-section=paper] > details").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
    return new Promise((drawn) => setTimeout(drawn));
  });
  const link = new URLSearchParams(new URL(page.url()).hash.slice(1));
  link.delete("v");
  const shown = await page.locator("lack-fit").evaluate(onShow);
  for (const flag of new Set(link.keys())) {
    const [values, inFields] = [link.getAll(flag), shown.fields[optionOf(flag)]];
    // Ticks stand in the order of the file, and the link in that of ticking.
    if (inFields && ["across", "competing"].includes(flag))
      expect(inFields.toSorted(), trail).toEqual(values.toSorted());
    else if (inFields)
      expect(inFields, trail).toEqual(values.map((value) => wordsFor[value] ?? value));
    else if (!(shown.hasLists && ["level", "prob", "risks"].includes(flag)))
      expect(shown.aside, `${flag}: ${trail}`).toContain(
        flag === "firth" ? "Also set: Firth" : `: ${values.join(", ")}`,
      );
  }
  if (shown.isRefused) return false;

  const { settings, models, data } = await page.evaluate(() => window.heard.at(-1).detail);
  for (const [name, values] of Object.entries(shown.fields)) {
    if (link.has(name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))) continue;
    // A field that the link does not set shows the guess or the default that the report used.
    const used = [settings[name] ?? { firth: false, search: true }[name] ?? values].flat();
    expect(values, `${name}: ${trail}`).toEqual(
      used.map((value) => String(value === "on" || (wordsFor[value] ?? value))),
    );
  }
  const [, predictors = "."] = settings.formula?.[0].split("~") ?? [];
  if (shown.ticks && predictors.trim() !== ".")
    expect(shown.ticks.toSorted(), trail).toEqual(
      predictors
        .replace(/\w+\(|ref = ".*?"/g, "")
        .match(/[a-z]\w*/gi)
        .toSorted(),
    );

  const flags = [...link].map(([flag, value]) =>
    flag === "firth" ? "--firth" : `--${flag}=${value.replace(/[^,]*=(,|$)/g, "") || "none"}`,
  );
  const run = (script: string, ...words: string[]) => {
    const prelude = 'lackfit() { "$NODE" "$CLI" "$@" --json; };';
    const env = { NODE: process.execPath, CLI: fromRoot("dist/cli/lackfit.cjs") };
    const report = JSON.parse(
      execFileSync("/bin/sh", ["-c", prelude + script, "sh", ...words], {
        cwd: dataFile(""),
        env,
        maxBuffer: 1e8,
      }),
    );
    return [
      report.data,
      report.models.map(({ tests, measures, thresholds }) => [tests, measures, thresholds]),
    ];
  };
  const figures = [
    data,
    models.map(({ tests, measures, thresholds }) => [tests, measures, thresholds]),
  ];
  const plain = JSON.parse(JSON.stringify(figures), (_, value) => value ?? undefined);
  const tidy = (value) => JSON.parse(JSON.stringify(value), (_, one) => one ?? undefined);
  expect(tidy(run('lackfit "$@"', shown.file, ...flags)), `the link: ${trail}`).toEqual(plain);
  expect(tidy(run(shown.command)), `the command: ${trail}`).toEqual(plain);
  return true;
}

for (const { seed, file, link } of starts) {
  test(`the fields, the link, the command and the report agree on a walk from ${file}`, async ({
    page,
  }) => {
    await openPage(page, { ...link, validate: "0" });
    await chooseFile(page, file);
    await page.waitForFunction(() => window.heard.length > 0);
    const draw = fc.noBias(fc.nat(9999));
    const steps = fc.sample(fc.tuple(draw, draw, draw), {
      seed,
      numRuns: 20,
    });
    const trail = [file];
    expect(await expectAgreement(page, file)).toBe(true);
    let reports = 0;
    for (const [kind, which, how] of steps) {
      const isRefused = (await page.locator(".notice").count()) > 0;
      const mayGoBack = (await page.evaluate(() => navigation.currentEntry.index)) > 1;
      if (mayGoBack && kind % 10 < (isRefused ? 5 : 1)) {
        trail.push("Back");
        await page.goBack();
      } else if (kind % 10 === 9) {
        trail.push(starts[which % starts.length].file);
        await chooseFile(page, trail.at(-1));
        await page.waitForFunction(() => window.heard.length > 0);
      } else trail.push(await page.locator("lack-fit").evaluate(act, [texts, which, how]));
      reports += Number(await expectAgreement(page, trail.join(" → ")));
    }
    expect(reports).toBeGreaterThan(5);
  });
}
