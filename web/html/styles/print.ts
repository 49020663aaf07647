import { css } from "lit";

export const printStyles = css`
  .printed { display: none; }
  @media print {
    .report { font-size: 10pt; print-color-adjust: exact; }
    .report :is(.contents, .tools, .actions, .option, .slider, .edits, .hint, [data-section="downloads"]),
    .report details:not([open], .verdicts *),
    .report summary::before {
      display: none;
    }
    .report summary { padding-left: 0; color: inherit; font-weight: 600; }
    .report :is(h3, h4, summary, .caption, .statistic), .report tr:has(+ .remark) { break-after: avoid; }
    .report :is(figure, tr, pre, .verdict, .finding, .pair > *) { break-inside: avoid; }
    .report .overview:has(> section + .aside):not(:has(.panels)) { grid-template-columns: 48% minmax(0, 1fr); }
    .report section > details:first-child:has(> summary > h3) { border: 0; }
    .report .scroll { overflow: visible; background: none; }

    /* The summary takes the report's place. */
    .report:has(+ .printed) { display: none; }
    .printed { display: block; }
    .printed .report { font-size: 9pt; line-height: 1.35; }
    .printed .report :is(section, .overview, .aside) + section { margin-top: 0.9em; }
    .printed .report .figure { margin: 0; }
    /* However many its panels, the figure shares the first page with the verdict. */
    .printed .report .plot > svg { max-height: 145mm; }
    .printed .report .finding .plot > svg { max-height: 55mm; }
    .printed .report > .aside { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1.75em; }
    .printed .report > .aside > section { margin-top: 0; }
    .printed .report .notes li { padding-block: 0.1em; }
    .printed .report .notes li::before { top: 0.55em; }
    .printed .report .references { font-size: 0.75em; }
    .printed .report :is(th, td) { padding-block: 0.15em; }
  }
`;
