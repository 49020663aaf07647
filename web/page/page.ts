import { insides } from "../element/lack_fit.ts";
import type { Workspace } from "../element/workspace.ts";
import { saveFile } from "../export/save_file.ts";
import { isSupported } from "../workers/browser_support.ts";
import { Address } from "./address.ts";

const find = <Kind extends HTMLElement>(selector: string) =>
  document.querySelector(selector) as Kind;

function share(link: string): void {
  const field = find<HTMLInputElement>("#link input");
  field.value = link;
  find("#link").hidden = false;
  field.focus();
  field.select();
  const tell = (lead: string) => {
    find("#link span").textContent =
      `${lead} It holds the settings, with the names of the columns and levels chosen, and no row of data.`;
  };
  tell("Copy this link.");
  // Where the clipboard is out of bounds, the selected text serves.
  navigator.clipboard?.writeText(link).then(
    () => tell("Copied."),
    () => {},
  );
}

/** The whole page takes a file: a near miss would otherwise open it in place of the calculator. */
function takeFilesAnywhere(workspace: Workspace): void {
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") workspace.receive(event.dataTransfer);
      else workspace.runner.workers.warmUp();
    });
  }
  // At the first sign of a reader, so that the engine is ready before the file is found.
  for (const type of ["pointermove", "keydown"])
    addEventListener(type, () => workspace.runner.workers.warmUp(), { once: true });
  addEventListener("paste", (event) => {
    const isInField = event
      .composedPath()
      .some((node) => (node as Element).matches?.("input, textarea"));
    if (event.clipboardData && !event.defaultPrevented && !isInField)
      workspace.receive(event.clipboardData);
  });
}

function start(): void {
  // Taken before anything is put into the page, so that a copy can hold no trace of the data.
  const pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const calculator = find("lack-fit");
  const inside = insides.get(calculator);
  if (!inside || !isSupported()) return;

  const address = new Address(calculator, inside, (fault) => {
    const theme = calculator.getAttribute("theme") ?? "";
    if (["light", "dark"].includes(theme)) document.documentElement.dataset.theme = theme;
    else delete document.documentElement.dataset.theme;
    Object.assign(find("#link-fault"), { textContent: fault ?? "", hidden: !fault });
  });
  address.follow();
  addEventListener("popstate", () => address.follow());
  document.body.classList.toggle("framed", window.parent !== window);

  find("#share").addEventListener("click", () => share(address.current));
  // A link on show would no longer match the settings.
  calculator.addEventListener("lackfit-result", () => {
    find("#link").hidden = true;
  });
  find("#download").addEventListener("click", (event) => {
    event.preventDefault();
    saveFile("lackfit.html", new Blob([pristine], { type: "text/html" }));
  });
  takeFilesAnywhere(inside.workspace);
}

addEventListener("DOMContentLoaded", start);
