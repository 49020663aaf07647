import { AsyncDirective, directive } from "lit/async-directive.js";

type PrintView = (printing: boolean) => unknown;

const printEvents = ["beforeprint", "afterprint"];

class WhilePrinting extends AsyncDirective {
  #view: PrintView = () => {};
  #printing = false;

  render(view: PrintView) {
    this.#view = view;
    if (this.isConnected) this.reconnected();
    return view(this.#printing);
  }

  handleEvent({ type }: Event) {
    this.#printing = type === "beforeprint";
    this.setValue(this.#view(this.#printing));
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
