// Playwright drives only its own build of WebKit. The system's takes the WebDriver protocol.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { findProgram } from "./browsers.ts";
import { expect } from "./helpers.ts";

function freePort(): Promise<number> {
  const server = createServer();
  return new Promise((found) =>
    server.listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => found(port));
    }),
  );
}

/** Runs `use` with a way to send commands to a new WebKit, which keeps its files in `home`. */
export async function withWebKit(home: string, use: (send) => Promise<void>) {
  const port = await freePort();
  const program = findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]);
  const driver = spawn(findProgram("XVFB_RUN", ["xvfb-run"]), ["-a", program, `--port=${port}`], {
    env: { ...process.env, XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home },
    // A group of its own, so that the display and the browser end with it.
    detached: true,
    stdio: "ignore",
  });
  async function request(path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: body ? "POST" : "GET",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect(() => request("/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await request("/session", { capabilities: {} });
    await use((command: string, body = {}) => request(`/session/${sessionId}/${command}`, body));
  } finally {
    process.kill(-driver.pid);
  }
}
