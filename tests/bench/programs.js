import { spawnSync } from "node:child_process";
import { exists, read } from "../../scripts/files.js";
import { python } from "../../scripts/needs.js";
import { Failure, findProgram, fromRoot, outputOf, run } from "../../scripts/programs.js";

const command = fromRoot(JSON.parse(read("package.json")).bin.lackfit);

// With this set, Node reads certificates for some 50 ms before any script starts.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** A program's JSON, its time from start to exit, and its peak resident memory. */
function measured(program, args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync("time", ["-f", "%M", program, ...args], {
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Failure(`${program} ${args.join(" ")} failed:\n${stderr}`);
  const kibibytes = Number(stderr.trim().split("\n").at(-1));
  return { output: JSON.parse(stdout), seconds, megabytes: (kibibytes * 1024) / 1e6 };
}

export function lackfit(words, options) {
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  return measured(process.execPath, [command, ...words, ...flags, "--json"]);
}

/** A program that times itself: `seconds` leaves out its start and its imports, and `whole` does not. */
function selfTimed(program, script, ...args) {
  const { output, seconds, megabytes } = measured(program, [
    fromRoot("tests/bench", script),
    ...args,
  ]);
  return { ...output, whole: seconds, megabytes };
}

export const inProcess = (file, options, form = "file") =>
  selfTimed(process.execPath, "in_process.js", file, JSON.stringify(options), form);
export const surveyInR = (file) => selfTimed("Rscript", "survey.R", file);
export const horizonInR = (file) => selfTimed("Rscript", "horizon.R", file);
export const validateInR = (file, runs) => selfTimed("Rscript", "validate.R", String(runs), file);

/** Debian has no Polars, so it comes from conda-forge unless PYTHON has it. */
async function findPolars() {
  if (
    outputOf(python, ["-c", "import polars; from scipy.optimize import isotonic_regression"]) !==
    undefined
  )
    return python;
  const folder = fromRoot("build/bench/polars");
  if (exists(`${folder}/bin/python`)) return `${folder}/bin/python`;
  if (!findProgram("micromamba")) {
    throw new Failure(
      "Install micromamba, or set PYTHON to one with Polars and SciPy 1.12, or pass --without Polars.",
    );
  }
  await run("micromamba", [
    "create",
    "-qy",
    "-p",
    folder,
    "-c",
    "conda-forge",
    "polars",
    "numpy",
    "scipy",
  ]);
  return `${folder}/bin/python`;
}

/** The path of the same table in Parquet, as Polars writes it. */
export async function parquetOf(file, codec) {
  const path = file.replace(/csv$/, `${codec}.parquet`);
  const script =
    "import polars, sys; polars.read_csv(sys.argv[1]).write_parquet(sys.argv[2], compression=sys.argv[3])";
  if (!exists(path)) await run(await findPolars(), ["-c", script, file, path, codec]);
  return path;
}

export const peers = {
  Polars: async (job, file) => selfTimed(await findPolars(), "peer_polars.py", job, file),
  pandas: (job, file) => selfTimed(python, "peer.py", job, file),
  R: (job, file) => selfTimed("Rscript", "peer.R", job, file),
};

/** Fails unless the report has the peer's answers. R's glm stops at about six digits. */
export function checkAgreement(report, answers, who) {
  const { tests, measures } = report.models[0];
  for (const [key, theirs] of Object.entries(answers)) {
    const ours = tests.hosmerLemeshow[key] ?? measures[key].estimate;
    const room = key === "statistic" || key === "p" ? 1e-4 : 1e-5;
    if (!(Math.abs(ours - theirs) <= room * Math.abs(theirs) + 1e-7)) {
      throw new Failure(`The answers differ: ${key} is ${ours} here and ${theirs} in ${who}.`);
    }
  }
}
