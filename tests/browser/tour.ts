// Firefox and WebKit have different drivers, so what both must do is a script that runs in the page.
import { expect } from "./helpers.ts";
import { textOf } from "./steps.ts";

/** It is sent as text, so it can use nothing from outside itself. */
async function tour(files: Record<string, string>) {
  const element = document.querySelector("lack-fit");
  const all = (selector: string) => [...element.shadowRoot.querySelectorAll(selector)];
  async function until(what: string, find) {
    for (let tries = 0; tries < 600; tries++) {
      const found = all("[aria-busy=true]").length === 0 && find();
      if (found) return found;
      await new Promise((later) => setTimeout(later, 100));
    }
    throw new Error(`Never saw ${what} in: ${all(".result")[0]?.textContent.slice(0, 500)}`);
  }
  const control = (selector: string) => until(selector, () => all(selector)[0]);
  const press = async (words: string) =>
    (
      await until(words, () => all("button, label").find((one) => one.textContent.trim() === words))
    ).click();
  async function set(selector: string, value: string) {
    const field = await control(selector);
    field.value = value;
    field.dispatchEvent(new Event(field.options ? "change" : "blur"));
  }
  let report = null;
  element.addEventListener("lackfit-result", ({ detail }) => {
    report = detail;
  });
  async function after(step) {
    report = null;
    await step();
    return (await until("a report", () => report)).models[0];
  }
  async function open(...chosen: File[]) {
    const transfer = new DataTransfer();
    for (const file of chosen) transfer.items.add(file);
    const input = await control("input[type=file]");
    input.files = transfer.files;
    input.dispatchEvent(new Event("change"));
  }
  const given = (name: string) => new File([files[name]], name);
  // The browser's own dialogue for saving is out of reach, so the file is taken just before it.
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const address = createObjectURL(blob);
    blobs.set(address, blob);
    return address;
  };
  const saved: File[] = [];
  HTMLAnchorElement.prototype.click = function () {
    saved.push(new File([blobs.get(this.href)], this.download));
  };
  async function save(words: string): Promise<File> {
    await press(words);
    return until(`the file of ${words}`, () => saved.pop());
  }

  await press("Start over");
  await open(given("ratings.csv"));
  await press("Counts by group");
  await set("#option-trials", "obligors");
  await set("#option-outcome", "defaults");
  const grades = await after(() => set("#option-prob", "pd"));

  await press("Start over");
  await open(given("cohort.csv"));
  await set("#option-outcome", "died");
  await press("A model fitted here");
  const fitted = await after(() => set("#formula-0", "died ~ age + sex"));
  await press("A published equation or score");
  await press("A points score");
  await set("#option-prob", "points");
  await set(".risks td:first-child input", "≥0");
  const score = await after(() => set(".risks td:last-child input", "31,5"));
  await press("An equation");
  const equation = await after(() =>
    set("#equation-0", '−4.9 + 0.06 × age + 0.8 × log(creat) + 0.35 × (sex = "M")'),
  );

  await press("Save");
  const png = new Uint8Array(await (await save("Figure (PNG)")).arrayBuffer());
  const html = await (await save("Report (HTML)")).text();
  await open(await save("Summary for sharing"), given("site1.json"), given("site2.json"));
  await control("[data-figure=pooled-auc] svg");
  const pooled = JSON.parse(await (await save("Save as JSON")).text());
  return {
    grades: grades.measures.oeRatio.estimate,
    terms: fitted.fit.coefficients.map(({ term }) => term),
    score: score.measures.oeRatio.estimate,
    equation: equation.tests.hosmerLemeshow.statistic,
    picture: String.fromCharCode(...png.slice(1, 4)),
    hasPlot: html.includes("<svg"),
    sites: pooled.sites.map(({ name }) => name),
  };
}

/** Takes a page with a table open through each set-up, saving and pooling. `run` evaluates a promise there. */
export async function expectTour(run: (expression: string) => Promise<unknown>) {
  const paths = ["ratings.csv", "cohort.csv", "saved/site1.json", "saved/site2.json"];
  const files = Object.fromEntries(paths.map((path) => [path.replace("saved/", ""), textOf(path)]));
  expect(await run(`(${tour})(${JSON.stringify(files)})`)).toEqual({
    grades: expect.closeTo(972 / 813.4, 2),
    terms: ["(Intercept)", "age", "sexM"],
    score: expect.closeTo(282 / (900 * 0.315), 6),
    // R's figure.
    equation: expect.closeTo(9.25947, 4),
    picture: "PNG",
    hasPlot: true,
    sites: ["cohort", "site1", "site2"],
  });
}
