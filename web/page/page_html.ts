import { createHash } from "node:crypto";
import { pageTheme } from "../theme/theme.ts";
import { oldestBrowsers } from "../workers/browser_support.ts";

const icon = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="none" stroke="#fff">' +
    '<rect width="16" height="16" rx="3" fill="#0b5fa5" stroke="none"/>' +
    '<path d="M3 13 13 3" opacity=".6"/><path d="M3 13Q11 12 13 3" stroke-width="1.6"/></svg>',
);

/** Only this one script may run, and neither it nor its worker may fetch or load anything. */
function policyFor(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
}

const asText = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Inside a script element, these two would change how the HTML is parsed. */
const asInlineScript = (script: string) => script.replace(/<(?=!--|\/script)/gi, "\\x3c");

/**
 * The whole page, built ahead of time. It is written just as a browser writes it back out, so that
 * "Download this page" gives the same bytes without a request.
 */
export function pageHtml(parts: { script: string; style: string; notices: string }): string {
  const script = asInlineScript(parts.script);
  return `<!doctype html>
<html lang="en"><head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<meta name="description" content="The Hosmer–Lemeshow test, its modern repairs and a full calibration report. Your data stays on your computer.">
<title>lackfit: can this model's probabilities be trusted?</title>
<link rel="icon" href="data:image/svg+xml,${icon}">
<style>${pageTheme}
${parts.style}</style>
</head>
<body>
<header>
<h1>lackfit</h1>
<p>Goodness of fit and calibration for logistic models</p>
</header>
<main>
<p id="link-fault" role="alert" hidden=""></p>
<lack-fit></lack-fit>
</main>
<footer>
<div class="actions">
<a id="download" href="#" download="lackfit.html">Download this page</a>
<button id="share" type="button">Link to these settings</button>
</div>
<p id="link" hidden=""><span role="status"></span> <input aria-label="The link" readonly=""></p>
<details><summary>How your data stays here</summary>
<p>This page is one file, and does all its work in this tab. It sends nothing, and its content security policy makes the browser
block the usual ways of sending: fetching, sockets, forms, images and frames. No policy closes every
way. It keeps nothing in cookies or storage. Your settings, with the names of the columns chosen, are
in its address, and so in the browser's history; your rows are not. To be sure, download it,
disconnect from the network and open your copy: it works the same.</p>
</details>
<details><summary>Licences</summary><pre>${asText(parts.notices.trim())}</pre></details>
</footer>
<script>${script}</script>
<p id="unstarted">lackfit could not start. It needs JavaScript to be turned on, and ${oldestBrowsers} or a later version.</p></body></html>`;
}
