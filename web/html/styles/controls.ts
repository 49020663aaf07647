import { css } from "lit";

export const controlStyles = css`
  .report :focus-visible { outline: 2px solid var(--lf-accent); outline-offset: 2px; }
  .report button { min-height: 0; font: inherit; color: var(--lf-accent); background: none; cursor: pointer; }
  .report button.plain {
    padding: 0.3em 0.8em;
    border: 1px solid var(--lf-border);
    border-radius: var(--lf-radius);
    font-size: 0.95em;
    text-align: left;
  }
  .report button.plain:hover { border-color: var(--lf-accent); background: var(--lf-accent-soft); }
  .report button.leading, .report button.leading:hover { border-color: var(--lf-accent); background: var(--lf-accent); color: var(--lf-on-accent); font-weight: 600; }
  .report button.leading:hover { filter: brightness(1.12); }
  .report .caveat { flex: 1 1 16em; line-height: 1.3; }
  .report button.link { padding: 0.25em 0; border: 0; font-size: 0.85em; }
  .report button.link:hover { text-decoration: underline; }
  .report .actions, .report .tools { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.5em; }
  .report .tools { gap: 0 0.9em; }
  .report .option { display: flex; gap: 0.5em; align-items: center; width: fit-content; margin-top: 0.6em; font-size: 0.85em; font-weight: 400; cursor: pointer; }
  .report .option input { flex: none; margin: 0; accent-color: var(--lf-accent); }
  .report .slider { display: flex; flex-wrap: wrap; gap: 0.2em 0.8em; align-items: center; max-width: 36em; margin: 0.6em 0; font-size: 0.9em; font-weight: 400; }
  .report .slider input { flex: 1 1 10em; width: auto; min-height: 1.75em; margin: 0; padding: 0; accent-color: var(--lf-accent); }
  .report .slider b { min-width: 3.5em; font-variant-numeric: tabular-nums; }
  .report .edits { display: flex; flex-wrap: wrap; gap: 0.5em 0.8em; margin-bottom: 0.6em; font-size: 0.85em; }
  .report .edits label { display: grid; flex: 0 1 13em; min-width: 0; color: var(--lf-muted); }
  .report .edits label.short { flex-basis: 5em; }
  .report .edits :is(input, select) {
    width: 100%;
    height: 2.2em;
    padding: 0 0.5em;
    border: 1px solid var(--lf-border);
    border-radius: var(--lf-radius);
    background: var(--lf-background);
    color: var(--lf-text);
    font: inherit;
  }
  .report .edits ::placeholder { color: var(--lf-muted); opacity: 1; }
  .report .optional .figure { margin-bottom: 0; }
  .report .optional .option { margin: 0.1em 0 1em; }

  .report summary {
    position: relative;
    padding: 0.25em 0 0.25em 1.2em;
    color: var(--lf-accent);
    font-size: 0.85em;
    list-style: none;
    cursor: pointer;
  }
  .report summary::-webkit-details-marker { display: none; }
  .report summary::before {
    content: "";
    position: absolute;
    top: 0.78em;
    left: 0.1em;
    width: 0.42em;
    height: 0.42em;
    border: solid var(--lf-accent);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
    box-sizing: border-box;
  }
  .report details[open] > summary::before { rotate: 45deg; }
  .report summary:not(:has(h3, h4)) .hint { margin-left: 0.6em; font-size: 1em; }
  .report summary:has(h3, h4) { color: var(--lf-text); font-size: 1em; }
  .report summary :is(h3, h4) { display: inline; margin: 0 0.7em 0 0; font-size: 1.15em; }
  .report summary h4 { color: var(--lf-accent); font-size: 0.9em; font-weight: 600; }
  .report summary:hover :is(h3, h4) { color: var(--lf-accent); }
  .report .hint { display: inline-block; color: var(--lf-muted); font-size: 0.85em; }
  .report section > details:first-child:has(> summary > h3) { margin-bottom: -1px; padding: 0.45em 0; border-block: 1px solid var(--lf-rule); }
  .report section:has(> details:first-child) + section:has(> details:first-child) { margin-top: 0; }
  .report :is(section, .models) > details[open] > summary:has(h3, h4) { margin-bottom: 0.4em; }
  .report .models > details + details { margin-top: 0.3em; }
`;
