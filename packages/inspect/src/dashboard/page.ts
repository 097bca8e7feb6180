import { createHash } from "node:crypto";
import { assets } from "./assets.js";

const { script, style } = assets;
const hashOf = (source: string) =>
  `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** Lets the page run its own script and style and talk to its own origin, and nothing else. */
export const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)}`,
  `style-src ${hashOf(style)}`,
  "connect-src 'self'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

const icon = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="6" fill="#4f46e5"/><path d="M3 15h5l8-7M16 15h5" fill="none" stroke="#fff" stroke-width="2.4" stroke-linecap="round"/></svg>',
);

/** The same for every container: the page asks for its data, with credentials, once it has loaded. */
export const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Switchgear</title>
<link rel="icon" href="data:image/svg+xml,${icon}">
<style>${style}</style>
</head>
<body>
<noscript>The dashboard needs JavaScript. The same data is at registrations?format=table.</noscript>
<div id="root"></div>
<script>${script}</script>
</body>
</html>
`;
