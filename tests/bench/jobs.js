import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { compile } from "../../scripts/cmake.js";
import { Failure, run } from "../../scripts/programs.js";
import { tableFile, tables } from "./data.js";
import { inPage } from "./page.js";
import {
  checkAgreement,
  horizonInR,
  inProcess,
  lackfit,
  parquetOf,
  peers,
  surveyInR,
  validateInR,
} from "./programs.js";

const count = (number) => number.toLocaleString("en");
const time = ({ seconds }) => `${seconds.toFixed(seconds < 1 ? 3 : 2)} s`;
const memory = ({ megabytes }) => (megabytes ? `${megabytes.toFixed(0)} MB` : "");
const times = (a, b) => `${(a.seconds / b.seconds).toFixed(2)} ×`;
const sizeOf = (file) => `${(statSync(file).size / 1e6).toFixed(0)} MB`;

const median = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];

function print(title, headings, rows) {
  const lines = [headings, headings.map(() => "---"), ...rows];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

/** Each one's median run. They take turns, so that a busy spell falls on all alike. */
async function medians(repeats, contestants) {
  const runs = Object.keys(contestants).map((name) => [name, []]);
  for (let round = 0; round < repeats; round++) {
    for (const [name, all] of runs) all.push(await contestants[name]());
  }
  return Object.fromEntries(runs.map(([name, all]) => [name, median(all)]));
}

const againstPeers = (name, title, only) => async (settings) => {
  const file = tableFile(name, settings.rows);
  const { options } = tables[name];
  const rivals = settings.peers.filter((who) => !only || who === only);
  const ours = async (options) => {
    const { seconds: whole, megabytes } = lackfit([file], options);
    return { ...inProcess(file, options), whole, megabytes };
  };
  const results = await medians(settings.repeats, {
    lackfit: () => ours(options),
    ...(options.formula && { "lackfit, search off": () => ours({ ...options, search: "off" }) }),
    ...(settings.page && { "lackfit, page": async () => (await inPage(file, options))[0] }),
    ...Object.fromEntries(rivals.map((who) => [who, () => peers[who](name, file)])),
  });
  const reports = Object.values(results).flatMap(({ report }) => report ?? []);
  for (const who of rivals) {
    for (const report of reports) checkAgreement(report, results[who].answers, who);
  }
  const beside = (result, key) => {
    if (!result[key]) return ["", ""];
    const fastest = Math.min(...rivals.map((who) => results[who][key]));
    const own = { seconds: result[key] };
    return [time(own), rivals.length > 0 ? times({ seconds: fastest }, own) : ""];
  };
  print(
    `${title}, ${count(settings.rows)} rows (${sizeOf(file)})${rivals.length > 0 ? "; the answers agree" : ""}`,
    [
      "",
      "Without the start",
      "Against the fastest peer",
      "With it",
      "Against the fastest peer",
      "Peak memory",
    ],
    Object.entries(results).map(([who, result]) => [
      who,
      ...beside(result, "seconds"),
      ...beside(result, "whole"),
      memory(result),
    ]),
  );
};

/** Each one's time, against that of the first. */
async function against(title, repeats, contestants) {
  const results = Object.entries(await medians(repeats, contestants));
  print(
    title,
    ["", "Time", "Against the first"],
    results.map(([who, one]) => [who, time(one), times(one, results[0][1])]),
  );
  return Object.fromEntries(results);
}

function factor({ rows, repeats }) {
  const size = Math.ceil(0.3 * rows);
  const on = (name) => [name, () => lackfit([tableFile(name, size)], tables[name].options)];
  return against(
    `A large factor, ${count(size)} rows`,
    repeats,
    Object.fromEntries(["hospitals-3", "hospitals-300"].map(on)),
  );
}

async function formats({ rows, repeats, peers }) {
  for (const name of ["predictions", "fit"]) {
    const file = tableFile(name, rows);
    const { options } = tables[name];
    const inParquet = (codec) => async () => inProcess(await parquetOf(file, codec), options);
    await against(`The table "${name}" through the API, ${count(rows)} rows`, repeats, {
      CSV: () => inProcess(file, options),
      "Typed arrays": () => inProcess(file, options, "columns"),
      ...(peers.includes("Polars") && {
        "Parquet, Snappy": inParquet("snappy"),
        "Parquet, Zstandard": inParquet("zstd"),
      }),
    });
  }
}

async function validate({ repeats, peers }) {
  const [rows, runs] = [5000, 200];
  const file = tableFile("fit", rows);
  const options = { ...tables.fit.options, validate: runs };
  const results = await against(`Validation, ${runs} runs on ${count(rows)} rows`, repeats, {
    "lackfit, with its start": () => lackfit([file], options),
    ...(peers.includes("R") && {
      "rms::validate, without its start": () => validateInR(file, runs),
      "rms::validate, with it": () => ({ seconds: validateInR(file, runs).whole }),
    }),
  });
  const [{ output }, theirs] = Object.values(results);
  if (theirs && !(Math.abs(output.models[0].validation.auc.corrected - theirs.auc) < 0.003)) {
    throw new Failure("The corrected AUC differs from that of rms by more than chance allows.");
  }
}

const on =
  (name, size, options = tables[name].options) =>
  () =>
    lackfit([tableFile(name, size)], options);

function show(title, results) {
  const [first] = Object.values(results);
  const lines = Object.entries(results).map(([who, one]) => [
    who,
    time(one),
    times(one, first),
    memory(one),
  ]);
  print(title, ["", "Time", "Against the first", "Peak memory"], lines);
}

async function horizon({ rows, repeats, peers }) {
  show(
    `Risks by a horizon, ${count(rows)} rows`,
    await medians(repeats, {
      "Plain rows": on("followed", rows, tables.predictions.options),
      "With times": on("followed", rows),
    }),
  );
  if (!peers.includes("R")) return;
  const results = await medians(repeats, {
    "lackfit, with its start": on("followed", rows / 10),
    "riskRegression, without its start": () => horizonInR(tableFile("followed", rows / 10)),
  });
  const [{ output }, theirs] = Object.values(results);
  if (!(Math.abs(output.models[0].measures.auc.estimate - theirs.auc) < 1e-4))
    throw new Failure("The AUC differs from that of riskRegression.");
  show(`The same, ${count(rows / 10)} rows`, results);
}

async function searches({ rows, repeats }) {
  // A condition that always holds has every column read, and none searched.
  const where = tables.wide.headings
    .slice(2)
    .map((name) => `!is.na(${name})`)
    .join(" & ");
  show(
    `Across 20 columns, ${count(rows)} rows`,
    await medians(repeats, {
      "Predictions alone": on("wide", rows, tables.predictions.options),
      "With those columns read": on("wide", rows, { ...tables.predictions.options, where }),
      "With them searched": on("wide", rows),
    }),
  );
  show(
    `Over 36 months, ${count(rows)} rows`,
    await medians(repeats, {
      "Predictions alone": on("dated", rows, tables.predictions.options),
      "With the periods": on("dated", rows),
    }),
  );
}

async function designs({ rows, repeats, peers }) {
  const results = await medians(repeats, {
    "Plain rows": on("visits", rows, tables.predictions.options),
    "In clusters": on("visits", rows),
    ...(peers.includes("R") && {
      "R's survey, without its start": () => surveyInR(tableFile("visits", rows)),
    }),
  });
  const [, { output }, theirs] = Object.values(results);
  for (const [key, se] of Object.entries(theirs?.errors ?? {})) {
    if (!(Math.abs(output.models[0].measures[key].se / se - 1) < 1e-4))
      throw new Failure(`The standard error of ${key} differs from that of R's survey.`);
  }
  show(`${count(rows)} rows in ${count(output.data.clusters)} clusters`, results);
  show(
    `Imputed copies of ${count(rows / 10)} rows`,
    await medians(repeats, { One: on("predictions", rows / 10), Ten: on("copies", rows) }),
  );
}

async function tenfold({ rows, repeats }) {
  for (const name of ["predictions", "visits", "followed", "wide"]) {
    const sizes = [rows, 10 * rows].map((size) => [`${count(size)} rows`, on(name, size)]);
    show(
      `The command on ten times the table "${name}"`,
      await medians(repeats, Object.fromEntries(sizes)),
    );
  }
}

async function regroup({ rows, repeats }) {
  const changes = Object.entries({ groups: "20", grouping: "stata" });
  const lines = [];
  for (const name of ["predictions", "fit"]) {
    const { options } = tables[name];
    const runs = [];
    while (runs.length < repeats)
      runs.push(await inPage(tableFile(name, rows), options, { changes }));
    const [first, ...later] = runs[0].map((_, at) => median(runs.map((timings) => timings[at])));
    const share = (one) => `${time(one)} (${times(one, first)})`;
    lines.push([`${name}, all plots`, time(first), ...later.map(share)]);
    lines.push([`${name}, what is in view`, "", ...later.map(({ inView }) => share(inView))]);
  }
  print(
    `Regrouping in the page, ${count(rows)} rows`,
    ["Job", "First report", "20 groups", "Stata's rule"],
    lines,
  );
}

async function largeFit({ rows }) {
  const file = tableFile("fit", 10 * rows);
  const [result] = await inPage(file, tables.fit.options);
  const { data, models } = result.report;
  if (data.n !== 10 * rows || models[0].fit.status !== "converged") {
    throw new Failure("The page did not fit every row.");
  }
  print(
    `Fit and full report in the page, ${count(data.n)} rows (${sizeOf(file)})`,
    ["Time", "Steps of progress shown", "Longest wait of the page's own thread"],
    [[time(result), result.progressSteps, `${result.stall.toFixed(0)} ms`]],
  );
}

async function threads({ rows, repeats }) {
  const size = Math.ceil(rows / 20);
  const works = {
    Bootstrap: [[tableFile("fit", size)], { ...tables.fit.options, bootstrap: 500 }],
    Simulation: [["simulate"], { scenario: 5, n: size, runs: 1000 }],
  };
  const lines = [];
  for (const [name, [words, options]] of Object.entries(works)) {
    const { one, two } = await medians(repeats, {
      one: () => lackfit(words, { ...options, threads: 1 }),
      two: () => lackfit(words, { ...options, threads: 2 }),
    });
    if (!isDeepStrictEqual(one.output, two.output)) {
      throw new Failure(`${name}: the result depends on the number of threads.`);
    }
    const runs = count(options.runs ?? options.bootstrap);
    lines.push([`${name}, ${runs} runs`, time(one), time(two), times(one, two)]);
  }
  print(`Threads, ${count(size)} rows`, ["", "One", "Two", "Gain"], lines);
}

async function kernels() {
  await compile("native", ["kernel_bench"]);
  await run("build/native/tests/kernel_bench", []);
}

export const jobs = {
  predictions: againstPeers("predictions", "Full report on predictions"),
  fit: againstPeers("fit", "Fit of 12 predictors and full report"),
  registry: againstPeers("registry", "Fit to a registry with text and gaps", "Polars"),
  factor,
  formats,
  validate,
  designs,
  horizon,
  searches,
  tenfold,
  regroup,
  "large-fit": largeFit,
  threads,
  kernels,
};
