import { type ParseError, parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { type DocumentNode, Kind, parse as parseGraphql } from 'graphql';
import { transform } from 'sucrase';
import type { Result } from '../engine/messages.ts';
import { type Files, GENERATED, type Problem } from '../engine/types.ts';
import { GUARD, missingImport, resolveFile } from '../program/modules.ts';
import { PACKAGE_NAMES } from './packages.ts';

// Turns TypeScript into CommonJS. Babel's parser finds mistakes, tags and loops, and Sucrase takes
// out types and JSX. Every line stays where it was, so a stack trace needs no source map.

type Translation = Result<'parse'> & { code: string };
type Edit = { start: number; end?: number; text: string };

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';
const rangeOf = ({ start, end }: Node) => ({ start: start ?? 0, end: end ?? 0 });
const placeOf = (file: string, { line = 1, column = 0 } = {}) => ({ file, line, column: column + 1 });

/** The body of a loop or a function, which is where code can be made to run again and again. */
function repeatedBodyOf(node: Node): Node | undefined {
  const repeats =
    /^(For|ForIn|ForOf|While|DoWhile)Statement$|^(Arrow)?Function(Expression|Declaration)$|Method$/;
  return repeats.test(node.type) && 'body' in node && isNode(node.body) ? node.body : undefined;
}

/** What to put before and after a body, so that it calls the loop guard each time that it runs. */
function guarding(owner: Node, body: Node): [Edit, Edit] {
  const { start, end } = rangeOf(body);
  const call = `${GUARD}(${owner.loc?.start.line})`;
  if (body.type === 'BlockStatement')
    return [
      { start: start + 1, text: `${call};` },
      { start: end, text: '' },
    ];
  const isExpression = owner.type === 'ArrowFunctionExpression';
  return [
    { start, text: isExpression ? `(${call}, ` : `{${call};` },
    { start: end, text: isExpression ? ')' : '}' },
  ];
}

/** The code that takes a tag's place, as Relay's Babel plugin would write it. Throws what it would refuse. */
function artifactFor(text: string): string {
  const oneDefinition = 'A graphql tag must hold exactly one fragment, query, mutation or subscription.';
  if (!text.replace(/#.*/g, '').trim()) throw new Error(oneDefinition);
  let document: DocumentNode;
  try {
    document = parseGraphql(text);
  } catch (error) {
    // The Relay compiler is about to report this in its own words.
    return `(() => { throw new SyntaxError(${JSON.stringify((error as Error).message)}); })()`;
  }
  const [first, second] = document.definitions;
  if (second || (first?.kind !== Kind.FRAGMENT_DEFINITION && first?.kind !== Kind.OPERATION_DEFINITION))
    throw new Error(oneDefinition);
  if (!first.name) throw new Error('Relay needs every operation to have a name, as in: query AppQuery { … }');
  return `require('./${GENERATED}/${first.name.value}.graphql').default`;
}

function applyEdits(source: string, edits: Edit[]): string {
  let [result, copied] = ['', 0];
  for (const { start, end = start, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}

function translateValid(file: string, files: Files): Translation {
  const source = files[file] ?? '';
  const hasJsx = file.endsWith('x');
  const { program } = parse(source, {
    sourceType: 'module',
    plugins: hasJsx ? ['typescript', 'jsx'] : ['typescript'],
    attachComment: false,
  });
  const { problems, tags }: Result<'parse'> = { problems: [], tags: [] };
  const edits: Edit[] = [];
  const refuse = (node: Node, message: string) => {
    const length = source.slice(rangeOf(node).start, rangeOf(node).end).search(/\r?\n|$/);
    problems.push({ ...placeOf(file, node.loc?.start), length, message });
  };

  function visit(node: Node, isInFunction: boolean) {
    if (
      node.type === 'TaggedTemplateExpression' &&
      node.tag.type === 'Identifier' &&
      node.tag.name === 'graphql'
    ) {
      const [part, more] = node.quasi.quasis;
      if (!part || more)
        return refuse(node, 'A graphql tag cannot hold JavaScript. Spread a fragment, or use a variable.');
      const text = part.value.raw;
      tags.push({ ...placeOf(file, part.loc?.start), text });
      try {
        edits.push({ ...rangeOf(node), text: `(${artifactFor(text)}${text.replace(/[^\n]/g, '')})` });
      } catch (error) {
        refuse(node, (error as Error).message);
      }
      return;
    }
    if (node.type === 'AwaitExpression' && !isInFunction) refuse(node, 'Use await inside an async function.');
    const body = file.startsWith(GENERATED) ? undefined : repeatedBodyOf(node);
    const [before, after] = body ? guarding(node, body) : [];
    if (before) edits.push(before);
    for (const child of Object.values(node).flat().filter(isNode))
      visit(child, isInFunction || /Function|Method/.test(node.type));
    if (after) edits.push(after);
  }
  visit(program, false);

  const { code } = transform(applyEdits(source, edits), {
    transforms: hasJsx ? ['typescript', 'jsx', 'imports'] : ['typescript', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  });
  for (const node of program.body) {
    if (!('source' in node) || !node.source) continue;
    const { value: path } = node.source;
    // An import of types alone is gone by now, and the artifacts are still to be written.
    const isNeeded = code.includes(`require('${path}')`) && !path.startsWith(`./${GENERATED}/`);
    if (isNeeded && !PACKAGE_NAMES.includes(path) && !resolveFile(files, file, path))
      refuse(node.source, missingImport(file, path, PACKAGE_NAMES));
  }
  return { code, problems, tags };
}

function translate(file: string, files: Files): Translation {
  try {
    return translateValid(file, files);
  } catch (error) {
    const { message, loc } = error as ParseError;
    const problem: Problem = {
      ...placeOf(file, loc),
      length: 1,
      message: message.replace(/ \(\d+:\d+\)$/, ''),
    };
    return { code: '', problems: [problem], tags: [] };
  }
}

export function parseFiles(files: Files): Result<'parse'> {
  const all = Object.keys(files)
    .sort()
    .map((file) => translate(file, files));
  return { problems: all.flatMap(({ problems }) => problems), tags: all.flatMap(({ tags }) => tags) };
}

/** JavaScript, by the name of the file that it came from. */
export const modulesOf = (files: Files): Files =>
  Object.fromEntries(Object.keys(files).map((file) => [file, translate(file, files).code]));
