import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { Marked, Renderer } from 'marked';
import { escapeHtml, highlight } from './highlight.ts';

/** "1-graphql/02-nesting.md" is at "graphql/nesting", so that renumbering breaks nobody's links. */
export const pathOf = (file: string) =>
  [basename(dirname(file)), basename(file, '.md')].map((name) => name.replace(/^\d+-/, '')).join('/');

export const SPECIAL_FENCE = /^(graphql run|json variables|quote|diagram|exercise|code-exercise)\b/;

const anchorOf = (text: string) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** Turns straight quotes into curly ones. It is used on prose, never on code. */
const withCurlyQuotes = (text: string) =>
  text
    .replace(/^"(?=\w)|(?<=[\s(])"/g, '“')
    .replaceAll('"', '”')
    .replace(/(?<=[\s(])'/g, '‘')
    .replaceAll("'", '’');

/** A Markdown parser and renderer for one file. It calls `warn` for each link to a missing lesson. */
export function markdownFor(file: string, warn: (message: string) => void): Marked {
  function address(href: string) {
    const [, target, anchor = ''] = /^([^:#]+\.md)(#.*)?$/.exec(href) ?? [];
    if (!target) return href;
    const linked = resolve(dirname(file), target);
    if (!existsSync(linked)) warn(`There is no lesson ${target}.`);
    return `/workshop/${pathOf(linked)}${anchor}`;
  }

  return new Marked({
    renderer: {
      html: ({ text }) => escapeHtml(text),
      text(token) {
        return Renderer.prototype.text.call(this, {
          ...token,
          escaped: false,
          text: withCurlyQuotes(token.text),
        });
      },
      code({ text, lang = '' }) {
        if (SPECIAL_FENCE.test(lang)) throw new Error(`A “${lang}” block cannot stand here.`);
        return highlight(text, lang);
      },
      link(link) {
        return `<a href="${escapeHtml(address(link.href))}">${this.parser.parseInline(link.tokens)}</a>`;
      },
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      table(table) {
        // On a phone it scrolls sideways, which a keyboard can do only if it can be focused.
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, table)}</div>`;
      },
    },
  });
}
