import { defineConfig } from "vitest/config";

const packageTests = "tests/wasm/package/**/*.test.ts";
const minute = 60_000;

// The limits on time only end a test that hangs.
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "node",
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
