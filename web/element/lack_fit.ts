import { html, LitElement, nothing, unsafeCSS } from "lit";
import controlStyles from "../controls/controls.css?inline";
import { reportStyles } from "../live/report_view.ts";
import listStyles from "../setup/lists.css?inline";
import { refusalView } from "../setup/notices.ts";
import setupStyles from "../setup/setup.css?inline";
import startStyles from "../start/start.css?inline";
import type { Theme } from "../theme/theme.ts";
import { isSupported, tooOld } from "../workers/browser_support.ts";
import { displayFault, linkedAttributes, optionsOn, wordsOf } from "./attributes.ts";
import elementStyles from "./element.css?inline";
import { HostLink, tableOn } from "./host_link.ts";
import { themeAround, watchTheme } from "./host_theme.ts";
import { screenView } from "./screen_view.ts";
import { Workspace } from "./workspace.ts";

/** For the page, which is built with the element. Hosts have only attributes and events. */
export const insides = new WeakMap<Element, { workspace: Workspace; link: HostLink }>();

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

class LackFit extends LitElement {
  static override styles = [
    reportStyles,
    ...[elementStyles, controlStyles, startStyles, setupStyles, listStyles].map(unsafeCSS),
  ];

  static override get observedAttributes(): string[] {
    // Lit's own getter, which this replaces, is what gathers the styles.
    LackFit.finalize();
    return [...linkedAttributes, "src", "report", "src-base"];
  }

  readonly #workspace = new Workspace({
    options: () => optionsOn(this),
    table: () => tableOn(this),
    onChange: () => this.requestUpdate(),
    onMove: () => this.#focusOn("h2"),
    onReport: (report) => this.#announce("lackfit-result", structuredClone(report)),
    onRefusal: (refusal) => this.#announce("lackfit-error", structuredClone(refusal)),
  });
  readonly #link = new HostLink(this, this.#workspace);
  #connection?: AbortController;
  #hostChanged = true;
  #hostTheme: Theme = "light";
  #announcedFault?: string;
  #dragging = false;

  constructor() {
    super();
    insides.set(this, { workspace: this.#workspace, link: this.#link });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const children = new MutationObserver(() => this.#followHost());
    children.observe(this, { childList: true, characterData: true, subtree: true });
    signal.addEventListener("abort", () => children.disconnect());
    document.addEventListener("readystatechange", () => this.#followHost(), { signal });
    watchTheme(this, () => this.#followTheme(), signal);
    this.#followTheme();
    this.#followHost();
    if (this.#workspace.runner.stopped) this.#workspace.task?.run();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    const { runner } = this.#workspace;
    if (runner.busy) runner.cancel();
    runner.workers.end();
  }

  override attributeChangedCallback(): void {
    this.#followHost();
  }

  protected override willUpdate(): void {
    // While the document is being parsed, an inline table may be absent or cut short.
    if (!this.#hostChanged || !this.isConnected || document.readyState === "loading") return;
    if (!isSupported()) return;
    this.#hostChanged = false;
    this.#link.follow();
    const fault = displayFault(this);
    if (fault && fault.message !== this.#announcedFault) this.#announce("lackfit-error", fault);
    this.#announcedFault = fault?.message;
  }

  protected override render() {
    if (!isSupported()) return html`<p role="alert" lang="en">${tooOld}</p>`;
    const [theme = "auto"] = wordsOf(this, "theme");
    const fault = displayFault(this);
    const screen = screenView(this.#workspace, {
      sections: wordsOf(this, "sections"),
      layout: wordsOf(this, "layout").includes("compact") ? "compact" : undefined,
      chooseFile: () => this.#chooseFile(),
      focusOn: (selector) => this.#focusOn(selector),
    });
    return html`<div
      part="frame"
      lang="en"
      class="frame ${this.#dragging ? "dragging" : ""}"
      data-theme=${theme === "auto" ? this.#hostTheme : theme}
      @dragover=${this.#onDrag}
      @dragleave=${this.#onDrag}
      @drop=${this.#onDrag}
    >
      <input type="file" multiple hidden @change=${this.#onFile} />
      ${fault ? refusalView(fault) : nothing}
      ${document.readyState === "loading" ? nothing : screen}
    </div>`;
  }

  #followHost(): void {
    this.#hostChanged = true;
    this.requestUpdate();
  }

  #followTheme(): void {
    const theme = themeAround(this);
    if (theme !== this.#hostTheme) this.requestUpdate();
    this.#hostTheme = theme;
  }

  /** Waits for the drawing, so that a listener finds the page as the event describes it. */
  async #announce(type: string, detail: unknown): Promise<void> {
    await this.updateComplete;
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  async #focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    const target = this.renderRoot.querySelector<HTMLElement>(selector);
    if (!target) return;
    // Left to itself, a browser would bring the middle of a long report into view.
    target.focus({ preventScroll: true });
    if (target.closest(".setup")) return target.scrollIntoView({ block: "nearest" });
    const { top } = target.getBoundingClientRect();
    if (top < 0 || top > 0.6 * innerHeight) target.scrollIntoView({ block: "start" });
  }

  #chooseFile(): void {
    this.#workspace.runner.workers.warmUp();
    this.renderRoot.querySelector<HTMLElement>("input[type=file]")?.click();
  }

  #onFile(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.#workspace.openFiles(Array.from(input.files ?? []));
    // Choosing the same file again, once it is mended, must count as a change.
    input.value = "";
  }

  #onDrag(event: DragEvent): void {
    // A host's figure is not for the reader to replace, unless the set-up shows.
    const isOpenToFiles = this.renderRoot.querySelector(".start, .bar") !== null;
    if (!event.dataTransfer || !carriesFiles(event) || !isOpenToFiles) return;
    event.preventDefault();
    this.#dragging = event.type === "dragover";
    if (this.#dragging) this.#workspace.runner.workers.warmUp();
    if (event.type === "drop") this.#workspace.receive(event.dataTransfer);
    this.requestUpdate();
  }
}

// A host may load the script twice.
if (!customElements.get("lack-fit")) customElements.define("lack-fit", LackFit);
