import { AsyncDirective, directive } from "lit/async-directive.js";

type StateView<State> = (state: State | undefined, set: (state: State) => void) => unknown;

class WithState extends AsyncDirective {
  #state: unknown;
  #view: StateView<unknown> = () => {};

  readonly #set = (state: unknown) => {
    this.#state = state;
    if (this.isConnected) this.setValue(this.render(this.#view));
  };

  render(view: StateView<unknown>) {
    this.#view = view;
    return view(this.#state, this.#set);
  }
}

/**
 * A view that remembers what the reader did to it, from one report to the next. It is called only
 * once it is shown, so whatever lies in a closed fold costs nothing.
 */
export const withState = directive(WithState) as <State>(view: StateView<State>) => unknown;
