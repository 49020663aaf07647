import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../scripts/programs.js";
import { run } from "../wasm/support/command.ts";
import { fromRoot, scratchFolder } from "../wasm/support/paths.ts";

const scratch = scratchFolder();

/** Sets up for a build with nothing on the PATH but CMake, xz, `env` and these shell scripts. */
async function setUpWith(name: string, scripts: Record<string, string>, userId = 0) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const tool of ["cmake", "xz", "env", "ln"])
    symlinkSync(findProgram(tool), join(folder, tool));
  for (const [tool, body] of Object.entries(scripts)) {
    const log = `echo "${tool} $*" >> "$PATH/log"`;
    writeFileSync(join(folder, tool), `#!/bin/sh\n${log}\n${body}\n`, { mode: 0o755 });
  }
  writeFileSync(join(folder, "log"), "");
  const script = `import { main } from "./scripts/programs.js";
    import { setUp } from "./scripts/set_up.js";
    process.getuid = () => ${userId};
    await main(() => setUp("build"));`;
  const outcome = await run(process.execPath, ["--input-type=module", "-e", script], {
    cwd: fromRoot(""),
    env: { PATH: folder, CPATH: process.env.CPATH },
  });
  return { ...outcome, log: readFileSync(join(folder, "log"), "utf8") };
}

const apt = {
  "apt-cache": 'echo "Candidate: 1.0"',
  "apt-get": '[ "$1" = update ] || for tool in emcmake ninja; do ln -s cmake "$PATH/$tool"; done',
  sudo: '[ "$1" = -n ] || exec "$@"',
};

test("without apt, it names exactly what is missing", async () => {
  expect(await setUpWith("elsewhere", {})).toMatchObject({
    status: 1,
    err: "Install these, then try again:\n  Emscripten\n  Ninja\n",
  });
});

test("as root, it says what it installs, and uses no sudo", async () => {
  const { status, err, log } = await setUpWith("root", apt);
  expect(status, err).toBe(0);
  expect(err).toContain("Emscripten\n  Ninja");
  expect(log).toMatch(/^apt-get install .* emscripten ninja-build ccache$/m);
  expect(log).not.toContain("sudo");
});

test("as another user, it uses sudo, or else gives the command for root", async () => {
  expect((await setUpWith("sudoer", apt, 1000)).log).toMatch(/^sudo .*apt-get install/m);
  const { status, err, log } = await setUpWith("guest", { ...apt, sudo: "exit 1" }, 1000);
  expect(status).toBe(1);
  expect(err).toContain("apt-get install --no-install-recommends emscripten ninja-build");
  expect(log).not.toContain("apt-get");
});

test("with nothing missing, it runs nothing", async () => {
  const outcome = await setUpWith("ready", { ...apt, emcmake: "", ninja: "" }, 1000);
  expect(outcome).toMatchObject({ status: 0, err: "", log: "" });
});

test("the server gives the page on loopback, and no other file", async () => {
  const script = 'import { serve } from "./scripts/serve.js"; await serve("0");';
  const server = spawn(process.execPath, ["--input-type=module", "-e", script], {
    cwd: fromRoot(""),
  });
  onTestFinished(() => void server.kill());
  let address: string | undefined;
  for await (const line of createInterface(server.stdout)) {
    address = line.match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0];
    if (address) break;
  }
  const page = await (await fetch(address)).text();
  expect(page === readFileSync(fromRoot("dist/lackfit.html"), "utf8")).toBe(true);
  expect((await fetch(`${address}package.json`)).status).toBe(404);
});
