import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { escapeHtml } from './highlight.ts';

export const diagramShape = z.array(z.strictObject({ file: z.string(), caption: z.string() })).min(1);

/** The SVG goes into the page itself, and not into an `img`, so that it gets the page's colours and fonts. */
export function diagramHtml(root: string, panels: z.infer<typeof diagramShape>): string {
  function svg(name: string) {
    const file = join(root, 'workshop/lessons/diagrams', name);
    if (!existsSync(file)) throw new Error(`There is no diagram ${name}.`);
    return readFileSync(file, 'utf8');
  }
  const figures = panels.map(
    ({ file, caption }) => `<figure><figcaption>${escapeHtml(caption)}</figcaption>${svg(file)}</figure>`,
  );
  return `<div class="diagram card">${figures.join('')}${svg('symbols.svg')}</div>`;
}
