import { css } from "lit";

export const barStyles = css`
  .report .contents {
    position: sticky;
    z-index: 2;
    top: 0;
    display: flex;
    gap: 1em;
    align-items: center;
    height: 2.5em;
    margin-bottom: 0.4em;
    border-bottom: 1px solid var(--lf-rule);
    background: var(--lf-background);
  }
  .report section { scroll-margin-top: 3em; outline: none; }
  .report .contents ~ * :is(button, summary, input, select, .scroll) { scroll-margin-top: 3.5em; }
  .report .places {
    display: flex;
    flex: 1;
    gap: 1.2em;
    min-width: 0;
    padding: 4px 1.5em 4px 4px;
    margin-left: -4px;
    overflow-x: auto;
    scrollbar-width: none;
    white-space: nowrap;
    -webkit-mask-image: linear-gradient(to left, transparent, #000 1.5em);
    mask-image: linear-gradient(to left, transparent, #000 1.5em);
  }
  .report .places button { flex: none; }
  .report .save > button.plain { padding: 0.15em 1.1em; border-color: var(--lf-accent); font-weight: 600; }
  .report .outside { position: fixed; inset: 0; }
  .report .menu {
    position: absolute;
    top: 100%;
    right: 0;
    width: min(100%, 27em);
    max-height: calc(100vh - 7em);
    padding: 0.9em 1em;
    overflow-y: auto;
    border: 1px solid var(--lf-border);
    border-radius: var(--lf-radius);
    background: var(--lf-background);
    box-shadow: 0 6px 24px #0003;
  }
  .report .downloads { display: grid; gap: 0.7em; margin: 0; padding: 0; list-style: none; }
  .report .downloads p { margin: 0.15em 0 0; line-height: 1.35; }
`;
