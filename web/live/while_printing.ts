import { AsyncDirective, directive } from "lit/async-directive.js";

/** How much is being printed, if anything: "default" is by the browser's own command. */
type Extent = "default" | "whole" | undefined;
type PrintView = (extent: Extent, printWhole: () => void) => unknown;

const printEvents = ["beforeprint", "afterprint"];

class WhilePrinting extends AsyncDirective {
  #view: PrintView = () => {};
  #extent: Extent;
  #next: Extent = "default";

  readonly #printWhole = () => {
    this.#next = "whole";
    print();
  };

  render(view: PrintView) {
    this.#view = view;
    if (this.isConnected) this.reconnected();
    return view(this.#extent, this.#printWhole);
  }

  handleEvent({ type }: Event) {
    this.#extent = type === "beforeprint" ? this.#next : undefined;
    if (type === "afterprint") this.#next = "default";
    this.setValue(this.#view(this.#extent, this.#printWhole));
  }

  override reconnected() {
    for (const type of printEvents) addEventListener(type, this);
  }

  override disconnected() {
    for (const type of printEvents) removeEventListener(type, this);
  }
}

/** Styles alone cannot print what a closed fold has not drawn. */
export const whilePrinting = directive(WhilePrinting);
