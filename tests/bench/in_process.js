// in_process.js FILE OPTIONS [columns]: times the API from inside, which leaves out the start of Node
// and of the engine. With "columns", the CSV file is first turned into typed arrays, off the clock.
import { readFileSync } from "node:fs";
import { analyze } from "../../dist/api/index.js";

const [file, options, form] = process.argv.slice(2);

function columnsOf(text) {
  const [names, ...rows] = text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  return Object.fromEntries(
    names.map((name, at) => [name, Float64Array.from(rows, (row) => row[at])]),
  );
}

const columns = form === "columns" && columnsOf(readFileSync(file, "utf8"));
// This starts the engine, as a peer's imports start its libraries. It reads and fits nothing.
await analyze(null, { statistic: 8, n: 100 });
const start = performance.now();
const report = await analyze(columns || readFileSync(file), JSON.parse(options));
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, report }));
