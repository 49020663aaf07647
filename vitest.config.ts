import { defineConfig } from "vitest/config";
import { leanPlot } from "./web/plot.config.ts";

const packageTests = "tests/wasm/package/**/*.test.ts";
const minute = 60_000;

// The limits on time only end a test that hangs.
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        // The plots are tested with as much of Plot as the page has.
        plugins: [leanPlot],
        test: {
          name: "node",
          server: { deps: { inline: ["@observablehq/plot"] } },
          include: ["tests/{wasm,web,cli,released,scripts}/**/*.test.ts"],
          exclude: [packageTests],
          testTimeout: 3 * minute,
          hookTimeout: 3 * minute,
        },
      },
      {
        test: {
          name: "package",
          include: [packageTests],
          testTimeout: 30 * minute,
          hookTimeout: 30 * minute,
        },
      },
    ],
  },
});
