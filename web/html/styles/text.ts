import { css } from "lit";

export const textStyles = css`
  .report {
    container-type: inline-size;
    color: var(--lf-text);
    font-family: var(--lf-font);
    line-height: 1.5;
    overflow-wrap: break-word;
    text-wrap: pretty;
  }
  .report, .report * { box-sizing: border-box; }
  .report :is(section, .overview, .aside) + section { margin-top: 1.75em; }
  .report h3, .report h4 { margin: 0 0 0.6em; font-weight: 650; line-height: 1.25; }
  .report h3 { font-family: var(--lf-serif); font-size: 1.3em; }
  .report h4 { font-size: 1em; }
  .report section > h3 { padding-bottom: 0.35em; border-bottom: 1px solid var(--lf-rule); }
  .report p { margin: 0 0 0.6em; }
  .report b { font-weight: 600; }
  .report .small { color: var(--lf-muted); font-size: 0.85em; }
  .report .small b { color: var(--lf-text); }
  .report .caption { margin: 0 0 0.35em; font-size: 0.9em; font-weight: 600; }
  .report .statistic { margin-bottom: 0.15em; font-size: 1.1em; font-weight: 600; }
  .report .unbroken { white-space: nowrap; }
  .report .muted { color: var(--lf-muted); font-weight: 400; }
  .report .phrase { display: inline-block; }
  .report .caution { color: var(--lf-warning); }
  .report .failure { color: var(--lf-danger); font-size: 0.85em; }

  .report .notes { margin: 0; padding: 0; list-style: none; font-size: 0.9em; }
  .report .notes li { position: relative; padding: 0.35em 0 0.35em 1.5em; }
  .report .notes li::before {
    content: "";
    position: absolute;
    top: 0.9em;
    left: 0.3em;
    width: 0.45em;
    height: 0.45em;
    rotate: 45deg;
    background: var(--lf-warning);
  }
  .report .notes p { margin: 0; }
  .report .notes .actions { margin: 0.35em 0 0.15em; }

  .report .unavailable { color: var(--lf-muted); font-size: 0.9em; }
  .report .reasons { margin: 0; font-size: 0.9em; }
  .report .reasons dt { font-weight: 600; }
  .report .reasons dd { margin: 0 0 0.6em; color: var(--lf-muted); }
  .report .methods { font-size: 0.95em; }
  .report .references { margin: 0 0 0.3em; padding: 0; list-style: none; }
  .report .references li { margin-bottom: 0.2em; padding-left: 1.5em; text-indent: -1.5em; }
  .report pre {
    margin: 0 0 0.3em;
    padding: 0.6em 0.8em;
    border-radius: var(--lf-radius);
    background: var(--lf-surface);
    font-size: 0.85em;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .report pre, .report code { font-family: var(--lf-mono); }
  .report [data-section="paper"] :is(.caption, * + h4) { margin-top: 1em; }
  .report [data-section="coefficients"] p.small { margin-bottom: 0.25em; }
`;
