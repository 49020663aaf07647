import { type RootPart, render } from "lit";
import type { Report } from "../../wasm/api/report.ts";
import { reportView } from "../report/report_view.ts";

/**
 * Draws reports, and removes them before the next frame. The first drawing is slow: it compiles
 * the templates and the plots' code, and loads the fonts.
 */
export async function rehearseDrawing(reports: Report[], frame: Element): Promise<void> {
  const stage = frame.appendChild(document.createElement("div"));
  // The frame must keep its height, or the page could scroll.
  Object.assign(stage.style, { height: "0", overflow: "hidden" });
  let drawing: RootPart | undefined;
  try {
    for (const report of reports) {
      drawing = render(reportView(report), stage);
      // New plots follow in a microtask.
      await Promise.resolve();
      stage.getBoundingClientRect();
    }
  } finally {
    drawing?.setConnected(false);
    stage.remove();
  }
}
