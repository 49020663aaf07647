import { optionsOn } from "../element/attributes.ts";
import { workspaces } from "../element/lack_fit.ts";
import type { Workspace } from "../element/workspace.ts";
import { saveFile } from "../export/save_file.ts";
import { withoutBlanks } from "../setup/choices.ts";
import { linkedAttributes, readLink, settingsLink } from "./settings_link.ts";

// Taken before anything is put into the page, so that a copy can hold no trace of the data.
const pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;

const find = <Kind extends HTMLElement>(selector: string) =>
  document.querySelector(selector) as Kind;
const calculator = find("lack-fit");
const workspace = workspaces.get(calculator) as Workspace;

function followLink(): void {
  const { attributes, fault } = readLink(new URL(location.href));
  for (const name of linkedAttributes) {
    const value = attributes.get(name);
    if (value === undefined) calculator.removeAttribute(name);
    else calculator.setAttribute(name, value);
  }
  const theme = attributes.get("theme");
  document.documentElement.style.colorScheme = theme === "light" || theme === "dark" ? theme : "";
  Object.assign(find("#link-fault"), { textContent: fault ?? "", hidden: !fault });
}

function share(): void {
  const { analysis } = workspace;
  const display = Object.entries({
    example: analysis?.source?.example?.name,
    sections: calculator.getAttribute("sections"),
    theme: calculator.getAttribute("theme"),
  }).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const options = withoutBlanks(analysis?.options ?? optionsOn(calculator));
  const field = find<HTMLInputElement>("#link input");
  field.value = settingsLink(location.href, options, Object.fromEntries(display));
  find("#link").hidden = false;
  field.focus();
  field.select();
  const tell = (lead: string) => {
    find("#link span").textContent =
      `${lead} It holds the settings, with the names of the columns and levels chosen, and no row of data.`;
  };
  tell("Copy this link.");
  // Where the clipboard is out of bounds, the selected text serves.
  navigator.clipboard?.writeText(field.value).then(
    () => tell("Copied."),
    () => {},
  );
}

followLink();
addEventListener("hashchange", followLink);
document.body.classList.toggle("framed", window.parent !== window);

find("#share").addEventListener("click", share);
// A link on show would no longer match the settings.
calculator.addEventListener("lackfit-result", () => {
  find("#link").hidden = true;
});
find("#download").addEventListener("click", (event) => {
  event.preventDefault();
  saveFile("lackfit.html", new Blob([pristine], { type: "text/html" }));
});

// The whole page takes a file: a near miss would otherwise open it in place of the calculator.
for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (type === "drop") workspace.receive(event.dataTransfer);
    else workspace.runner.workers.warmUp();
  });
}
addEventListener("paste", (event) => {
  const isInField = event
    .composedPath()
    .some((node) => (node as Element).matches?.("input, textarea"));
  if (event.clipboardData && !event.defaultPrevented && !isInField)
    workspace.receive(event.clipboardData);
});
