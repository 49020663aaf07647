import { css } from "lit";

export const tableStyles = css`
  .report .table { container-type: inline-size; margin: 1em 0; }
  .report section > h3 + .table { margin-top: 0; }
  .report section > h3:has(+ .table > .scroll:first-child) { margin-bottom: 0; border-bottom: 0; }
  /* The shadow at an edge shows only while there is more to scroll to. */
  .report .scroll {
    overflow-x: auto;
    background:
      linear-gradient(to left, var(--lf-background) 50%, transparent) right / 2.5em 100% no-repeat local,
      linear-gradient(to left, var(--lf-rule), transparent) right / 1em 100% no-repeat;
  }
  .report table {
    width: 100%;
    border-collapse: collapse;
    border-block: 1.5px solid var(--lf-text);
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
  }
  .report th, .report td { padding: 0.35em 0.6em; vertical-align: baseline; }
  .report tr > :first-child { padding-left: 0; }
  .report tr > :last-child { padding-right: 0; }
  .report thead th {
    max-width: 30cqi;
    border-bottom: 1px solid var(--lf-border);
    color: var(--lf-muted);
    font-size: 0.9em;
    font-weight: 600;
    line-height: 1.25;
    vertical-align: bottom;
    padding-inline: 0.667em;
    padding-block: 0.5em;
  }
  .report tbody th { max-width: 45cqi; font-weight: 400; }
  .report tbody tr + tr:not(.remark) { border-top: 1px solid var(--lf-rule); }
  .report .words { text-align: left; }
  .report .number { text-align: right; }
  .report tbody .number { white-space: nowrap; }
  .report tr:has(+ .remark) > * { padding-bottom: 0; }
  .report tbody:has(.remark) th { font-weight: 600; }
  .report .remark td { padding-top: 0; color: var(--lf-muted); font-size: 0.92em; }
  .report .remark div { position: sticky; left: 0; max-width: 100cqi; }
  .report .remark p { margin: 0; font-size: inherit; }
  .report .interval { display: block; color: var(--lf-muted); font-size: 0.85em; }
  .report .expected { display: inline-block; min-width: 3.2em; color: var(--lf-muted); text-align: left; }
  .report mark {
    margin: -0.15em -0.3em;
    padding: 0.15em 0.3em;
    border-radius: 3px;
    background: var(--lf-warning-soft);
    color: var(--lf-warning);
    font-weight: 600;
  }
  .report mark [role="img"] { font-size: 0.75em; }
  .report mark .expected { font-weight: 400; }
  .report .tag {
    padding: 0.05em 0.45em;
    border-radius: 1em;
    background: var(--lf-accent-soft);
    color: var(--lf-accent);
    font-size: 0.8em;
    font-weight: 600;
  }
  .report .gauge { width: 6em; height: 0.6em; background: var(--lf-surface); fill: var(--lf-accent); }
  .report .share { display: inline-block; min-width: 3.2em; }
  .report .beneath { display: flex; gap: 1em; align-items: baseline; margin-top: 0.3em; }
  .report .beneath p { margin: 0; }
  .report .beneath .tools { flex: none; margin-left: auto; }
  @container (width < 34em) {
    .report th, .report td { padding-inline: 0.4em; }
    .report thead th { padding-inline: 0.444em; }
    .report .gauge { display: none; }
  }
`;
