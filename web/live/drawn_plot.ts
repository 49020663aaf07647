import { type ElementPart, noChange } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";
import type { Figure } from "../document/figure.ts";
import { drawFigure } from "../html/figure_view.ts";
import { themedPalette } from "../plots/canvas.ts";

const narrowest = 220;
const unmeasured = new Set<DrawnPlot>();

/** Measures all, then draws all, so that the browser lays the page out once. */
function measureAndDraw() {
  const plots = [...unmeasured];
  unmeasured.clear();
  for (const plot of plots) plot.measure();
  for (const plot of plots) plot.draw();
}

class DrawnPlot extends AsyncDirective {
  #holder?: Element;
  #figure?: Figure;
  #bare = false;
  #content = "";
  #room = 0;
  #drawnWidth = 0;
  #inSight = true;
  readonly #observers = [
    // Drawing changes the holder's height, which an observer may not do within its own call.
    new ResizeObserver(() => requestAnimationFrame(() => this.#remeasure())),
    new IntersectionObserver((changes) => {
      this.#inSight = changes.at(-1)?.isIntersecting ?? true;
    }),
  ];

  render(_figure: Figure, _bare: boolean) {
    return noChange;
  }

  override update({ element }: ElementPart, [figure, bare]: [Figure, boolean]) {
    const content = JSON.stringify([figure.name, figure.title, figure.data]);
    if (content === this.#content) return noChange;
    const first = !this.#holder;
    this.#holder = element;
    this.#figure = figure;
    this.#bare = bare;
    this.#content = content;
    this.#drawnWidth = 0;
    if (!this.isConnected) return noChange;
    if (first) this.reconnected();
    else if (this.#inSight) this.draw();
    // What the reader can see is painted first.
    else requestAnimationFrame(() => setTimeout(() => this.draw()));
    return noChange;
  }

  measure() {
    this.#room = this.#holder?.clientWidth ?? 0;
  }

  /** At its true size, so that its text is as large on a phone as on a desk. */
  draw() {
    const width = Math.max(narrowest, this.#room);
    if (this.#room === 0 || width === this.#drawnWidth || !this.#figure) return;
    this.#drawnWidth = width;
    try {
      const canvas = { document, width, palette: themedPalette, hover: true };
      this.#holder?.replaceChildren(drawFigure(this.#figure, canvas, this.#bare));
    } catch (error) {
      // Neither may the last report's plot stay, nor may the other plots be held up.
      this.#holder?.replaceChildren("This plot could not be drawn.");
      reportError(error);
    }
  }

  #remeasure() {
    if (unmeasured.size === 0) queueMicrotask(measureAndDraw);
    unmeasured.add(this);
  }

  override reconnected() {
    for (const observer of this.#observers) if (this.#holder) observer.observe(this.#holder);
    this.#remeasure();
  }

  override disconnected() {
    for (const observer of this.#observers) observer.disconnect();
  }
}

/** Keeps a figure's plot in this element, and redraws it only when its data or its room changes. */
export const drawnPlot = directive(DrawnPlot);
