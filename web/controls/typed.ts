import { type ElementPart, noChange } from "lit";
import { Directive, directive } from "lit/directive.js";

/** Long enough that a number or a name is seldom analysed half typed. */
const pauseMilliseconds = 700;

type Field = HTMLInputElement | HTMLTextAreaElement;

class Typed extends Directive {
  #field?: Field;
  #text = "";
  /** What was last committed, and then how that came back. */
  #sent?: { typed: string; echo?: string };
  #commit: (text: string) => void = () => {};
  #timer?: ReturnType<typeof setTimeout>;

  render(_text: string, _commit: (text: string) => void) {
    return noChange;
  }

  override update({ element }: ElementPart, [text, commit]: Parameters<Typed["render"]>) {
    const field = this.#field ?? this.#listenTo(element as Field);
    this.#commit = commit;
    this.#text = text;
    if (this.#sent) this.#sent.echo ??= text;
    if (this.#sent?.echo !== text) this.#sent = undefined;
    // "2" on its way to "20" must not be tidied to "0.02" under the reader's fingers.
    const isBeingTyped = this.#timer !== undefined || (this.#sent && field.matches(":focus"));
    if (!isBeingTyped && field.value !== text) field.value = text;
    return noChange;
  }

  #listenTo(field: Field): Field {
    const finish = () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      if (field.value === (this.#sent?.typed ?? this.#text) || !field.isConnected) return;
      this.#sent = { typed: field.value };
      this.#commit(field.value);
    };
    field.addEventListener("input", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(finish, pauseMilliseconds);
    });
    field.addEventListener("blur", () => {
      finish();
      if (this.#sent?.echo !== undefined) field.value = this.#sent.echo;
      this.#sent = undefined;
    });
    field.addEventListener("keydown", (event) => {
      if ((event as KeyboardEvent).key !== "Enter") return;
      event.preventDefault();
      finish();
    });
    this.#field = field;
    return field;
  }
}

/** Shows the text in a field, and commits what is typed: after a pause, on Enter, or on leaving. */
export const typed = directive(Typed);
