import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { z } from 'zod';
import { declarationsIn } from './declarations.ts';
import { escapeHtml, highlight } from './highlight.ts';

export const quoteShape = z
  .strictObject({
    file: z.string(),
    declaration: z.string().optional(),
    from: z.string().optional(),
    to: z.string().optional(),
  })
  .refine(({ from, to }) => from || !to, '`to` needs a `from`.');

type Quote = z.infer<typeof quoteShape>;

const indentOf = (line: string) => line.search(/\S|$/);

function declared(file: string, text: string, name: string): string[] {
  const found = declarationsIn(file, text).find((declaration) => declaration.name === name);
  if (!found) throw new Error(`${file} does not declare ${name}.`);
  const lines = text.split('\n');
  const lineAt = (offset: number) => text.slice(0, offset).split('\n').length - 1;
  let first = lineAt(found.start);
  while (/^\s*(\/\/|\/?\*)/.test(lines[first - 1] ?? '')) first--;
  return lines.slice(first, lineAt(found.end) + 1);
}

/** The number of lines in the block that the first line opens, found by their indentation. */
function blockLength([opening = '', ...rest]: string[]): number {
  const goesOn = (line: string) => line.trim() === '' || indentOf(line) > indentOf(opening);
  const closes = (line: string) =>
    indentOf(line) === indentOf(opening) && /^\s*([)\]}`>]|<\/|\/>)/.test(line);
  const end = rest.findIndex((line) => !goesOn(line) && !closes(line));
  return 1 + (end === -1 ? rest.length : end);
}

function between(lines: string[], place: string, from: string, to?: string): string[] {
  const count = lines.filter((line) => line.includes(from)).length;
  if (count !== 1) throw new Error(`“${from}” should be on one line of ${place}, but is on ${count}.`);
  const rest = lines.slice(lines.findIndex((line) => line.includes(from)));
  const length = to ? rest.findIndex((line) => line.includes(to)) + 1 : blockLength(rest);
  if (length === 0) throw new Error(`“${to}” does not follow “${from}” in ${place}.`);
  return rest.slice(0, length);
}

/** The lines that a quote names, moved to the left margin. It throws if they are no longer there. */
export function quotedText(root: string, { file, declaration, from, to }: Quote): string {
  if (!existsSync(join(root, file))) throw new Error(`There is no file ${file}.`);
  const text = readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
  const whole = declaration ? declared(file, text, declaration) : text.split('\n');
  const lines = from ? between(whole, declaration ? `${declaration} in ${file}` : file, from, to) : whole;
  const margin = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  return lines
    .map((line) => line.slice(margin))
    .join('\n')
    .trimEnd();
}

const MOVED = '<p>This code has changed since the lesson was written. Look in the file itself.</p>';

export function quoteHtml(file: string, text: string | null): string {
  const code = text === null ? MOVED : highlight(text, extname(file).slice(1));
  return `<figure class="quote"><figcaption>${escapeHtml(file)}</figcaption>${code}</figure>`;
}
