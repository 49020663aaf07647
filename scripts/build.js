// npm run build [-- engine node web clients]
import { buildParts } from "./build_parts.js";
import { main, runParts } from "./programs.js";
import { setUp } from "./set_up.js";

await main(async () => {
  await setUp("build");
  await runParts(buildParts, process.argv.slice(2));
});
