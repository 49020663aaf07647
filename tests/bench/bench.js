// npm run bench -- [JOB...] [--rows N] [--repeats N] [--without Polars|pandas|R|page]...
import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { buildAll } from "../../scripts/build_parts.js";
import { Failure, main, runParts } from "../../scripts/programs.js";
import { setUp } from "../../scripts/set_up.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: "string", default: "1e6" },
    repeats: { type: "string", default: "3" },
    without: { type: "string", multiple: true, default: [] },
  },
});

function settingsFrom({ without, ...sizes }) {
  const [rows, repeats] = [sizes.rows, sizes.repeats].map(Number);
  if (![rows, repeats].every((value) => Number.isInteger(value) && value > 0)) {
    throw new Failure("--rows and --repeats take whole numbers above 0.");
  }
  if (without.some((name) => !["Polars", "pandas", "R", "page"].includes(name))) {
    throw new Failure("--without takes Polars, pandas, R or page.");
  }
  const isIn = (name) => !without.includes(name);
  return { rows, repeats, peers: ["Polars", "pandas", "R"].filter(isIn), page: isIn("page") };
}

await main(async () => {
  const settings = settingsFrom(values);
  await setUp("bench");
  await buildAll();
  // The jobs need packages that the set-up may only now have installed.
  const { jobs } = await import("./jobs.js");
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}; Node ${process.version}`,
  );
  console.log(`Times are the median of ${settings.repeats}.`);
  await runParts(jobs, positionals, (job) => job(settings));
});
