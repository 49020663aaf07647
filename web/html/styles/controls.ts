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
  .report button.link { padding: 0.25em 0; border: 0; font-size: 0.85em; }
  .report button.link:hover { text-decoration: underline; }
  .report .actions, .report .tools { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.5em; }
  .report .tools { gap: 0 0.9em; }
  .report .option { display: flex; gap: 0.5em; align-items: center; width: fit-content; margin-top: 0.6em; font-size: 0.85em; font-weight: 400; cursor: pointer; }
  .report .option input { flex: none; margin: 0; accent-color: var(--lf-accent); }
  .report .slider { display: flex; flex-wrap: wrap; gap: 0.2em 0.8em; align-items: center; max-width: 36em; margin: 0.6em 0; font-size: 0.9em; font-weight: 400; }
  .report .slider input { flex: 1 1 10em; width: auto; min-height: 1.75em; margin: 0; padding: 0; accent-color: var(--lf-accent); }
  .report .slider b { min-width: 3.5em; font-variant-numeric: tabular-nums; }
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
    top: calc(0.5lh + 0.25em - 0.22em);
    left: 0.1em;
    width: 0.42em;
    height: 0.42em;
    border: solid var(--lf-accent);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
    box-sizing: border-box;
  }
  .report details[open] > summary::before { rotate: 45deg; }
  .report summary:has(h3, h4) { color: var(--lf-text); font-size: 1em; }
  .report summary :is(h3, h4) { display: inline; margin: 0 0.7em 0 0; font-size: 1.15em; }
  .report summary h4 { color: var(--lf-accent); font-size: 0.9em; font-weight: 600; }
  .report summary:hover :is(h3, h4) { color: var(--lf-accent); }
  .report .hint { display: inline-block; color: var(--lf-muted); font-size: 0.85em; }
  .report section > details:first-child { padding: 0.45em 0; border-bottom: 1px solid var(--lf-rule); }
  .report section:has(> details:first-child) + section:has(> details:first-child) { margin-top: 0; }
  .report section:not(:has(> details:first-child)) + section > details:first-child { border-top: 1px solid var(--lf-rule); }
  .report :is(section, .models) > details[open] > summary { margin-bottom: 0.4em; }
  .report .models > details + details { margin-top: 0.3em; }
`;
