import { css } from "lit";

export const figureStyles = css`
  .report .figure { position: relative; min-width: 0; margin: 1em 0; }
  .report [data-size="large"], .report .optional { max-width: 36em; margin-inline: auto; }
  .report [data-size="medium"] { max-width: 30em; }
  .report [data-size="small"] { max-width: 24em; }
  .report figure { margin: 0; }
  .report figcaption { margin-top: 0.3em; }
  .report [data-size="small"] figcaption { margin: 0; }
  .report [data-size="small"] figcaption b { margin-right: 0.4em; font-size: 1.1em; }
  .report .plot > svg {
    display: block;
    max-width: 100%;
    height: auto;
    overflow: visible;
    font-family: var(--lf-font);
  }
  .report .plot text { white-space: pre; }
  /* The save buttons share a line with the fold of numbers. */
  .report .figure > .tools { position: relative; float: right; }
  .report .figure > details > :not(summary) { clear: both; }
  .report .figure > details > summary { width: fit-content; }
  .report .figure .table { margin: 0.3em 0; }
  .report .figure tbody .number { white-space: normal; }
  @container (width < 24em) {
    .report .figure table { font-size: 0.75em; }
    .report .figure table :is(th, td) { padding-inline: 0.25em; }
  }
  .report .pair, .report .finding { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20em), 1fr)); gap: 0 2em; }
  .report .pair, .report .panels { align-items: start; }
  .report .panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 14em), 1fr)); gap: 0 1.25em; }
  .report .finding + .finding { margin-top: 1em; }
  .report .finding .figure { margin: 0 0 0.5em; }
  .report .finding h4 { margin-bottom: 0.3em; font-size: 1.05em; }
  .report .finding .actions { margin-bottom: 0.8em; }
  .report .finding > *, .report .pair > * { min-width: 0; }
`;
