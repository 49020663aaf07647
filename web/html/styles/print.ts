import { css } from "lit";

export const printStyles = css`
  @media print {
    .report { font-size: 10pt; print-color-adjust: exact; }
    .report :is(.tools, .actions, .option, .slider, .hint, [data-section="downloads"], details:not([open])),
    .report summary::before {
      display: none;
    }
    .report summary { padding-left: 0; color: inherit; font-weight: 600; }
    .report :is(h3, h4, summary, .caption, .statistic), .report tr:has(+ .remark) { break-after: avoid; }
    .report :is(figure, tr, pre, .verdict, .pair > *) { break-inside: avoid; }
    /* So that the verdict and the plot share the first page. */
    .report [data-size="large"] { max-width: 28em; }
    .report section > details:first-child { border-bottom: 0; }
    .report .scroll { overflow: visible; background: none; }
    .report section + section { margin-top: 1.5em; }
  }
`;
