import type { Translations } from '../../village/language.ts';

// Pages that must work without the client. Each shows both English and Welsh.

/** The colours of the client's theme.css, which a visitor to a private village may not fetch. */
export const PALETTE = [
  '--paper: light-dark(#faf3e3, #1b2028);',
  '--card: light-dark(#fffcf4, #252c37);',
  '--line: light-dark(#e2d5b8, #3b4554);',
  '--ink: light-dark(#2c2a26, #f1e9d8);',
  '--ink-soft: light-dark(#665e4f, #b7b2a5);',
  '--dragon: light-dark(#a93a28, #f29a82);',
  '--slate: light-dark(#46505e, #9daabd);',
  '--river: light-dark(#25657f, #8cc6de);',
];

const STYLE = `
  :root { color-scheme: light dark; ${PALETTE.join(' ')} }
  * { box-sizing: border-box; margin: 0; }
  body { min-height: 100dvh; display: grid; place-items: center; padding: 1rem;
    background: var(--paper); color: var(--ink); font: 1rem/1.45 system-ui, sans-serif; }
  main { width: min(26rem, 100%); padding: 2rem 1.5rem; overflow-wrap: anywhere;
    background: var(--card); border: 1px solid var(--line); border-radius: 1rem; }
  main, form { display: grid; gap: 1.1rem; }
  svg { width: 3.5rem; }
  h1 { font: 600 1.5rem/1.25 georgia, serif; }
  :is(h1, p) > [lang] { display: block; margin-top: 0.2em; color: var(--ink-soft); font-weight: 400; }
  label { display: grid; gap: 0.35rem; font-weight: 600; }
  input, button { width: 100%; min-height: 2.75rem; padding: 0.5rem 0.75rem; border-radius: 0.5rem; font: inherit; }
  input { border: 1px solid var(--slate); background: var(--paper); color: inherit; }
  button { border: 0; background: var(--dragon); color: var(--card); font-weight: 600; cursor: pointer; }
  a { color: var(--river); }
  :focus-visible { outline: 2px solid var(--river); outline-offset: 2px; }
  [role=alert] { padding-left: 0.75rem; border-left: 3px solid var(--dragon); color: var(--dragon); font-weight: 600; }`;

const COTTAGE = `<svg viewBox="0 0 32 32" aria-hidden="true">
  <path d="M6 15h20v14H6z" fill="var(--paper)" stroke="var(--slate)"/>
  <path d="M21 4h4v8h-4zM2 16 16 4l14 12z" fill="var(--slate)"/><path d="M13 19h6v10h-6z" fill="var(--dragon)"/></svg>`;

const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** English, then any Welsh, as HTML. */
export const bilingual = ({ en, cy }: { en: string; cy?: string }, between = ' ') =>
  escaped(en) + (cy ? `${between}<span lang="cy">${escaped(cy)}</span>` : '');

export const link = (path: string, words: Translations) =>
  `<a href="${escaped(path)}">${bilingual(words, ' · ')}</a>`;

export const form = (action: string, button: Translations, fields = '') =>
  `<form method="post" action="${escaped(action)}">${fields}<button>${bilingual(button, ' · ')}</button></form>`;

export const BACK: Translations = { en: 'To the village', cy: 'I’r pentref' };

/** `content` is HTML, so any text in it must have been escaped by the functions above. */
export const page = (title: Translations, content: string) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escaped(title.en)} · Pentref</title>
    <link rel="icon" href="data:,">
    <style>${STYLE}</style>
  </head>
  <body><main>${COTTAGE}<h1>${bilingual(title)}</h1>${content}</main></body>
</html>`;
