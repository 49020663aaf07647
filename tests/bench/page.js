import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { findProgram, fromRoot } from "../../scripts/programs.js";

/** Runs in the page: times each analysis from its cause to the frame after its report. */
function watch() {
  window.nextReport = (cause) =>
    new Promise((resolve, reject) => {
      const element = document.querySelector("lack-fit");
      const progress = new Set();
      let [start, lastTick, stall] = [undefined, undefined, 0];
      const ticks = setInterval(() => {
        if (start === undefined) return;
        stall = Math.max(stall, performance.now() - (lastTick ?? start));
        lastTick = performance.now();
        progress.add(element.shadowRoot.querySelector("progress")?.value);
      }, 20);
      let inView;
      const drawn = (report) => {
        clearInterval(ticks);
        const seconds = (performance.now() - start) / 1000;
        progress.delete(undefined);
        resolve({ report, seconds, inView, stall, progressSteps: progress.size });
      };
      const once = { once: true };
      const painted = () => {
        inView = { seconds: (performance.now() - start) / 1000 };
      };
      // Plots that are out of view are redrawn by timers after the frame, and so between these two.
      const onResult = ({ detail }) =>
        requestAnimationFrame(() => {
          scheduler.postTask(painted, { priority: "user-blocking" });
          setTimeout(drawn, 0, detail);
        });
      addEventListener("lackfit-result", onResult, once);
      addEventListener("lackfit-error", ({ detail }) => reject(new Error(detail.message)), once);
      cause(element, () => {
        start = performance.now();
      });
    });
}

function awaitFile(options) {
  window.firstReport = window.nextReport((element, begin) => {
    for (const [name, value] of Object.entries(options)) element.setAttribute(name, value);
    addEventListener("dragenter", begin, { once: true, capture: true });
  });
}

const changeOption = ([name, value]) =>
  window.nextReport((element, begin) => {
    begin();
    element.setAttribute(name, value);
  });

/** In a new browser: the timing of a dropped file's first report, then of each change of option. */
export async function inPage(file, options, { changes = [] } = {}) {
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-background-networking"],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.addInitScript(watch);
    await page.goto(pathToFileURL(fromRoot("dist/lackfit.html")).href);
    await page.evaluate(awaitFile, options);
    // A reader's first move starts the engine, and finding the file takes longer than this.
    await page.mouse.move(640, 300);
    await page.waitForTimeout(2000);
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 640, y: 300, data });
    }
    const timings = [await page.evaluate(() => window.firstReport)];
    for (const change of changes) timings.push(await page.evaluate(changeOption, change));
    return timings;
  } finally {
    await browser.close();
  }
}
