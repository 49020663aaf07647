import { html, nothing } from "lit";
import { withState } from "./with_state.ts";

interface Action {
  label: string;
  /** For screen readers, where many buttons share one label. It must hold the label. */
  fullLabel?: string;
  /** A small one looks like a link. */
  small?: boolean;
  /** What to say once it is done, if the browser shows nothing itself. */
  done?: string;
  run(): unknown;
}

interface Status {
  busy?: boolean;
  failed?: boolean;
  words?: string;
}

const doneShownMs = 3000;

/** A button that says beside itself when it is slow, and why it failed. */
export function actionButton({ label, fullLabel, small, done, run }: Action) {
  return withState<Status>((status = {}, setStatus) => {
    const press = async () => {
      if (status.busy) return;
      setStatus({ busy: true, words: small ? "" : "Working…" });
      try {
        await run();
        setStatus({ words: done });
        if (done) setTimeout(() => setStatus({}), doneShownMs);
      } catch (error) {
        setStatus({ failed: true, words: error instanceof Error ? error.message : String(error) });
      }
    };
    return html`<span class="action">
      <button type="button" class=${small ? "link" : "plain"} aria-label=${fullLabel ?? nothing} @click=${press}>${label}</button>
      <span role="status" class=${status.failed ? "failure" : "small"}>${status.words}</span>
    </span>`;
  });
}
