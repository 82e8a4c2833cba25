import type { ServerResponse } from 'node:http';
import { setSecurityHeaders } from '../send.ts';

// The page in which a learner's code runs, in an iframe. `sandbox` gives it an origin of its own, and
// so no cookies or storage of ours. It may fetch nothing, so the lesson's page sends it its script.

const POLICY = [
  // Without allow-forms, a form would not even fire its submit event.
  'sandbox allow-scripts allow-forms',
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data:',
  'font-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'self'",
].join('; ');

/** The script defines `program.start`, which is given a port on which to talk to the lesson's page. */
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview</title>
<body>
<script>
  onmessage = ({ source, data: { script, inWorker }, ports }) => {
    if (source !== parent) return;
    onmessage = null;
    ports[0].postMessage('ready');
    if (inWorker) {
      const start = ';addEventListener("message", ({ ports }) => program.start(ports[0]), { once: true });';
      const file = new Blob([script, start], { type: 'text/javascript' });
      window.worker = new Worker(URL.createObjectURL(file));
      worker.postMessage(null, ports);
    } else {
      document.head.appendChild(document.createElement('script')).text = script;
      program.start(ports[0]);
    }
  };
</script>`;

export function sendExerciseFrame(response: ServerResponse): void {
  setSecurityHeaders(response)
    .setHeader('content-security-policy', POLICY)
    // Each edit opens a new frame, which should not have to wait for the wifi.
    .setHeader('cache-control', 'private, max-age=3600')
    .setHeader('content-type', 'text/html; charset=utf-8')
    .end(PAGE);
}
