import { css } from "lit";

export const firstScreenStyles = css`
  .report .facts { margin-bottom: 0.35em; }
  .report .verdict { --tone: var(--lf-border); background: var(--lf-surface); }
  .report [data-finding="no-evidence"] { --tone: var(--lf-accent); background: var(--lf-accent-soft); }
  .report :is([data-finding="mixed"], [data-finding="overfitted"]) { --tone: var(--lf-warning); background: var(--lf-warning-soft); }
  .report [data-finding="misfit"] { --tone: var(--lf-danger); background: var(--lf-danger-soft); }
  .report div.verdict {
    padding: 0.7em 1em;
    border-left: 4px solid var(--tone);
    border-radius: 0 var(--lf-radius) var(--lf-radius) 0;
  }
  .report [data-finding="pending"] { min-height: 6.3em; }
  .report .verdict + .verdict { margin-top: 0.75em; }
  .report .verdict h3 { margin-bottom: 0.2em; font-size: 1.4em; }
  .report .verdict p { margin: 0; line-height: 1.4; }
  .report .verdict p + p { margin-top: 0.5em; }
  .report .verdict .actions { margin-top: 0.5em; }
  .report [data-section="verdict"] > .test-result { margin-top: 0.6em; }

  .report .verdicts { border: 0; font-size: 1em; }
  .report .verdicts tbody tr.verdict { border-top: 3px solid var(--lf-background); }
  .report .verdicts tr > th { width: 1%; padding: 0.5em 0.7em; white-space: nowrap; border-left: 4px solid var(--tone); font-size: 0.9em; line-height: 1.3; text-align: left; overflow-wrap: anywhere; }
  .report .verdicts tr > th:has(.muted) { width: 32%; white-space: normal; }
  .report .verdicts tr > td { padding: 0.25em 0.7em; }
  .report .verdicts summary h3 { font-size: 1.15em; }
  .report .verdicts td p { margin-bottom: 0.3em; font-size: 0.95em; }
  .report .verdicts td .actions { margin: 0.1em 0 0.3em; font-size: 0.9em; }
  .report .verdicts .tag { background: var(--lf-background); white-space: nowrap; }

  .report .overview { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5em 1.75em; margin-top: 0.75em; }
  .report .overview .figure { margin-top: 0; }
  .report .aside { min-width: 0; }
  .report section + .aside { margin-top: 0.75em; }
  .report .overview > .aside { margin-top: 0; }
  .report .aside > section + section { margin-top: 0.5em; }
  .report .aside .table { margin: 0 0 0.3em; }
  .report .aside table { border-top: 0; border-bottom: 1px solid var(--lf-rule); }
  .report .aside :is(th, td) { padding-block: 0.22em; }
  .report .aside .table thead th { max-width: none; }
  .report .aside [data-table="advised-tests"] tbody th { white-space: nowrap; }
  .report [data-table="key-measures"] .number { padding-inline: 0.6em 0.2em; }
  .report [data-table="key-measures"] .number + .words { padding-left: 1.2em; white-space: nowrap; }
  .report [data-table="key-measures"] .interval { font-size: 0.8em; white-space: normal; }
  .report [data-table="key-measures"]:has(.interval) .number { padding-inline: 0.4em 0; }
  .report [data-table="key-measures"]:has(.interval) tbody th { width: 6em; }
  .report [data-table="key-measures"] .muted { font-size: 0.85em; }
  .report .aside p { margin-bottom: 0.25em; }
  .report .aside :is(.small, .unavailable) { line-height: 1.35; }
  .report .aside button.plain { padding-block: 0.15em; font-size: 0.85em; }
  .report p.test-result { margin-bottom: 0.15em; }
  .report [data-section="notes"] > details > summary { display: flex; white-space: nowrap; }
  .report [data-section="notes"] .hint { min-width: 0; overflow: hidden; font-size: 1em; text-overflow: ellipsis; white-space: nowrap; }
  .report [data-section="notes"] [open] .hint { display: none; }

  .report > .bare .figure { margin-block: 0; }
  .report > section + .bare .figure { max-width: 25em; margin-top: 0.75em; }
  .report > .bare + details { margin-top: 0.5em; }
  .report > details > summary { font-size: 0.95em; font-weight: 600; }

  @container (width >= 44em) {
    /* The plot shrinks on a short screen, to end above its foot. */
    .report .overview:has(> section + .aside):not(:has(.panels)) {
      grid-template-columns: min(clamp(21em, 100vh - 23.5em, 30em), 50%) minmax(0, 1fr);
    }
    .report .overview:has(> section + .aside thead th:nth-child(5)):not(:has(.panels)) {
      grid-template-columns: 21em minmax(0, 1fr);
    }
  }
  @container (width < 34em) {
    .report .verdict h3 { font-size: 1.25em; }
    .report div.verdict { padding-inline: 0.75em; }
    .report .verdict p { font-size: 0.95em; }
    .report .verdicts tbody tr.verdict > :is(th, td) { display: block; width: auto; max-width: none; border-left: 4px solid var(--tone); }
    .report .verdicts tr > th { padding-bottom: 0; }
  }
  @container (width < 30em) {
    .report [data-table="key-measures"] :is(td, thead th).words:last-child { display: none; }
  }
`;
