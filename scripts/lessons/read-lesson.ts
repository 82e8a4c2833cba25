import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Token } from 'marked';
import { z } from 'zod';
import {
  apiName,
  type Exercise,
  exerciseName,
  exerciseShape,
  variableValues,
} from '../../server/workshop/exercise.ts';
import type { Block, Html, Snippet } from '../../web/teaching/workshop/lesson.ts';
import { diagramHtml, diagramShape } from './diagram.ts';
import { fromYaml } from './from-yaml.ts';
import { highlight } from './highlight.ts';
import { markdownFor, SPECIAL_FENCE } from './markdown.ts';
import { quotedText, quoteHtml, quoteShape } from './quote.ts';

const writtenExercise = z.strictObject({
  ...exerciseShape.shape,
  title: z.string(),
  task: z.string(),
  starter: z.string(),
  starterVariables: variableValues.default({}),
  hints: z.array(z.string()).min(1),
});

const codeExercise = z.strictObject({ name: exerciseName, title: z.string(), task: z.string().default('') });

const OPTIONAL = ' (optional)';

const asJson = (values: object) => (Object.keys(values).length > 0 ? JSON.stringify(values, null, 2) : '');
const isMutation = (query: string) => /^mutation\b/m.test(query);
const fenceOf = (token?: Token): string => (token?.type === 'code' && token.lang) || '';

function snippet(query: string, variables: string): Snippet {
  return {
    query: query.trimEnd(),
    variables,
    queryHtml: highlight(query.trimEnd(), 'graphql'),
    variablesHtml: variables && highlight(variables, 'json'),
  };
}

export interface Lesson {
  title: string;
  isOptional: boolean;
  summary: Html;
  blocks: Block[];
  exercises: Exercise[];
}

/** Throws if the lesson is malformed. A broken quote or link only gives a warning. */
export function readLesson(root: string, file: string, warn: (message: string) => void): Lesson {
  const markdown = markdownFor(file, warn);
  const html = (text: string) => markdown.parse(text, { async: false });
  const [heading, summary, ...tokens] = markdown
    .lexer(readFileSync(file, 'utf8'))
    .filter(({ type }) => type !== 'space');
  if (heading?.type !== 'heading' || summary?.type !== 'paragraph')
    throw new Error('It should start with a # title and a paragraph.');

  const blocks: Block[] = [];
  const exercises: Exercise[] = [];

  function addProse(prose: Html) {
    const last = blocks.at(-1);
    if (last?.kind === 'prose') last.html += prose;
    else blocks.push({ kind: 'prose', html: prose });
  }

  function addQuote(text: string) {
    const quote = fromYaml(text, quoteShape);
    try {
      addProse(quoteHtml(quote.file, quotedText(root, quote)));
    } catch (error) {
      warn(`A quote no longer resolves. ${(error as Error).message}`);
      addProse(quoteHtml(quote.file, null));
    }
  }

  function addExample(fence: string, query: string) {
    const [, api, fails] = /^graphql run (plain|relay)( fails)?$/.exec(fence) ?? [];
    if (!api)
      throw new Error(`“${fence}” should be “graphql run plain” or “graphql run relay”, or follow one.`);
    const variables =
      fenceOf(tokens[0]) === 'json variables' ? (tokens.shift() as Token & { text: string }) : null;
    blocks.push({
      kind: 'example',
      api: apiName.parse(api),
      snippet: snippet(query, variables?.text ?? ''),
      isMutation: isMutation(query),
      fails: Boolean(fails),
    });
  }

  function addExercise(text: string) {
    const { title, task, starter, starterVariables, hints, ...exercise } = fromYaml(text, writtenExercise);
    exercises.push(exercise);
    blocks.push({
      kind: 'exercise',
      name: exercise.name,
      title,
      api: exercise.api,
      task: html(task),
      starter: { query: starter.trimEnd(), variables: asJson(starterVariables) },
      hints: hints.map(html),
      solution: snippet(exercise.solution, asJson(exercise.solutionVariables)),
      isMutation: isMutation(exercise.solution),
    });
  }

  function addCodeExercise(text: string) {
    const { name, title, task } = fromYaml(text, codeExercise);
    if (!existsSync(join(root, 'workshop/exercises', name))) warn(`There is no code exercise ${name}.`);
    blocks.push({ kind: 'code-exercise', name, title, task: html(task) });
  }

  for (let token = tokens.shift(); token; token = tokens.shift()) {
    const fence = fenceOf(token);
    if (token.type !== 'code' || !SPECIAL_FENCE.test(fence)) addProse(markdown.parser([token]));
    else if (fence === 'quote') addQuote(token.text);
    else if (fence === 'diagram') addProse(diagramHtml(root, fromYaml(token.text, diagramShape)));
    else if (fence === 'exercise') addExercise(token.text);
    else if (fence === 'code-exercise') addCodeExercise(token.text);
    else addExample(fence, token.text);
  }
  return {
    title: heading.text.replaceAll('`', '').replace(OPTIONAL, ''),
    isOptional: heading.text.endsWith(OPTIONAL),
    summary: markdown.parseInline(summary.text, { async: false }),
    blocks,
    exercises,
  };
}
