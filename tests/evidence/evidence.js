// npm run evidence [-- --keep PART…]: reruns the simulations, and rewrites the tables and plots
// that stand between comments in docs/evidence.md.
import { buildParts } from "../../scripts/build_parts.js";
import { read, write } from "../../scripts/files.js";
import { main, runParts } from "../../scripts/programs.js";
import { setUp } from "../../scripts/set_up.js";

const page = "docs/evidence.md";

async function fillIn(part, name) {
  const region = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`);
  const content = await part();
  if (!region.test(read(page))) throw new Error(`${page} has no place for ${name}`);
  write(page, read(page).replace(region, `\n\n${content}\n\n`));
}

await main(async () => {
  await setUp("build");
  await buildParts.engine();
  await buildParts.node();
  // These need the packages that the set-up installs.
  const { largeSampleParts } = await import("./large_samples.js");
  const { replicateParts } = await import("./replicates.js");
  const { levelParts } = await import("./levels.js");
  const { verdictParts } = await import("./verdicts.js");
  const { resamplingParts } = await import("./resampling.js");
  const { brantParts } = await import("./brant.js");
  const { studyParts } = await import("./studies.js");
  const asked = process.argv.slice(2).filter((word) => word !== "--keep");
  await runParts(
    {
      ...verdictParts,
      ...studyParts,
      ...brantParts,
      ...resamplingParts,
      ...largeSampleParts,
      ...replicateParts,
      ...levelParts,
    },
    asked,
    fillIn,
  );
});
