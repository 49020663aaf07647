import type { Random } from "./random.ts";

/** Yields the headings, then each row. */
export type Table = (random: Random) => Iterable<(string | number)[]>;

const logistic = (logit: number) => 1 / (1 + Math.exp(-logit));

export const calibrated: Table = function* (random) {
  yield ["readmitted", "risk"];
  for (let row = 0; row < 2000; row++) {
    const risk = logistic(random.normal(-1.1, 1.2));
    yield [random.bernoulli(risk), risk.toFixed(4)];
  }
};

/** The model's log odds are spread about 1.7 times as wide as the true ones. */
export const overconfident: Table = function* (random) {
  yield ["died", "risk"];
  for (let row = 0; row < 2000; row++) {
    const severity = random.normal();
    const died = random.bernoulli(logistic(-0.9 + 1.15 * severity));
    yield [died, logistic(-0.9 + 1.95 * severity).toFixed(4)];
  }
};

/** The predictions leave out a bend that moves a typical risk by a tenth of a point. */
export const huge: Table = function* (random) {
  yield ["claimed", "risk"];
  for (let row = 0; row < 1_000_000; row++) {
    const x = random.normal();
    const claimed = random.bernoulli(logistic(-1.61 + x + 0.008 * x * x));
    yield [claimed, logistic(-1.6 + x).toFixed(4)];
  }
};

export const quadratic: Table = function* (random) {
  yield ["complication", "age", "bmi", "smoker"];
  for (let row = 0; row < 1500; row++) {
    const age = Math.round(30 + 50 * random.uniform());
    const bmi = Math.round(160 + 220 * random.uniform()) / 10;
    const smoker = random.bernoulli(0.25);
    const logit = -2.2 + 0.02 * (age - 55) + 0.022 * (bmi - 24) ** 2 + 0.5 * smoker;
    yield [random.bernoulli(logistic(logit)), age, bmi, smoker ? "yes" : "no"];
  }
};

/** 50 recipes of 19 ingredients, 10 seeds each. The true log odds bend; the model's do not. */
export const replicated: Table = function* (random) {
  const ingredients = Array.from({ length: 19 }, (_, index) => `x${index + 1}`);
  yield ["sprouted", ...ingredients];
  for (let recipe = 0; recipe < 50; recipe++) {
    const amounts = ingredients.map(() => Math.round(100 * random.normal()) / 100);
    const total = amounts.reduce((sum, amount) => sum + amount) / Math.sqrt(amounts.length);
    const chance = logistic(-0.3 + 0.9 * total + 0.4 * total * total);
    for (let seed = 0; seed < 10; seed++) yield [random.bernoulli(chance), ...amounts];
  }
};

/** A proportional odds model, which is also the one that the sample fits. */
export const ordinal: Table = function* (random) {
  yield ["pain", "age", "treatment"];
  for (let row = 0; row < 1200; row++) {
    const age = Math.round(20 + 60 * random.uniform());
    const treated = random.bernoulli(0.5);
    const shift = 0.045 * (age - 50) - treated;
    const draw = random.uniform();
    const cutsPassed = [-1.1, 0.7].filter((cut) => draw > logistic(cut - shift)).length;
    yield [["none", "mild", "severe"][cutsPassed] ?? "", age, treated ? "drug" : "placebo"];
  }
};

/** Grade BB defaults twice as often as its PD says; the others are as stated. */
export const ratings: Table = function* (random) {
  yield ["grade", "borrowers", "defaults", "pd"];
  const grades = [
    ["AA", 3000, 0.002],
    ["A", 4200, 0.005],
    ["BBB", 5100, 0.012],
    ["BB", 2600, 0.03],
    ["B", 1400, 0.08],
    ["CCC", 500, 0.18],
  ] as const;
  for (const [grade, borrowers, pd] of grades) {
    yield [grade, borrowers, random.binomial(borrowers, grade === "BB" ? 2 * pd : pd), pd];
  }
};

/** Of 20 markers, only the first two bear on the outcome, and weakly. */
export const overfitted: Table = function* (random) {
  const markers = Array.from({ length: 20 }, (_, index) => `marker${index + 1}`);
  yield ["relapsed", ...markers];
  for (let row = 0; row < 120; row++) {
    const values = markers.map(() => Math.round(100 * random.normal()) / 100);
    const [first = 0, second = 0] = values;
    yield [random.bernoulli(logistic(-0.9 + 0.4 * first + 0.3 * second)), ...values];
  }
};

/** The published equation gives diabetes 0.3 in log odds. Here it is worth 1.4. */
export const equation: Table = function* (random) {
  yield ["died", "age", "creatinine", "diabetes"];
  for (let row = 0; row < 2000; row++) {
    const age = Math.round(40 + 45 * random.uniform());
    const creatinine = Math.round(100 * Math.exp(random.normal(0, 0.35))) / 100;
    const diabetes = random.bernoulli(0.25);
    const logit = -5.6 + 0.06 * age + 0.9 * Math.log(creatinine) + 1.4 * diabetes;
    yield [random.bernoulli(logistic(logit)), age, creatinine, diabetes ? "yes" : "no"];
  }
};

/** Each hospital's rows, and how far its true log odds lie above the predicted ones. */
export const hospitals = {
  North: [1400, 0.05],
  South: [900, -0.45],
  East: [1800, -0.05],
  West: [700, 0.55],
  Central: [1200, 0.1],
} as const;

export const sites: Table = function* (random) {
  yield ["site", "died", "risk"];
  for (const [site, [rows, shift]] of Object.entries(hospitals)) {
    for (let row = 0; row < rows; row++) {
      const logit = random.normal(-1.6, 1.1);
      yield [site, random.bernoulli(logistic(logit + shift)), logistic(logit).toFixed(4)];
    }
  }
};

/** The risks are far too low for women with a high BMI, and a little too high for everyone else. */
export const pocket: Table = function* (random) {
  yield ["died", "risk", "age", "sex", "bmi", "ward"];
  for (let row = 0; row < 3000; row++) {
    const age = Math.round(40 + 45 * random.uniform());
    const sex = random.bernoulli(0.5) ? "F" : "M";
    const bmi = Math.round(10 * random.normal(27, 4)) / 10;
    const logit = random.normal(-1.4 + 0.04 * (age - 62), 0.8);
    const died = random.bernoulli(logistic(logit + (sex === "F" && bmi > 29.6 ? 1.1 : -0.2)));
    yield [died, logistic(logit).toFixed(4), age, sex, bmi, "ABC".charAt(3 * random.uniform())];
  }
};

/** From July 2024 the true log odds are 0.7 above the predicted ones. */
export const drift: Table = function* (random) {
  yield ["admitted", "readmitted", "risk"];
  for (let row = 0; row < 4384; row++) {
    const day = new Date(Date.UTC(2022, 0, 1 + Math.floor(row / 4))).toISOString().slice(0, 10);
    const logit = random.normal(-1.3, 1);
    const readmitted = random.bernoulli(logistic(logit + (day >= "2024-07" ? 0.7 : 0)));
    yield [day, readmitted, logistic(logit).toFixed(4)];
  }
};

/** The predicted hazard is 1.25 times the true one. Follow-up ends evenly between one year and nine. */
export const followUp: Table = function* (random) {
  yield ["years", "relapsed", "risk_5y"];
  for (let row = 0; row < 3000; row++) {
    const hazard = Math.exp(random.normal(-3, 0.8));
    const [time, end] = [-Math.log(random.uniform()) / hazard, 1 + 8 * random.uniform()];
    const risk = 1 - Math.exp(-5 * 1.25 * hazard);
    yield [Math.min(time, end).toFixed(2), time <= end ? 1 : 0, risk.toFixed(4)];
  }
};
