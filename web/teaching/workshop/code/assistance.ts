import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import type { EditorState, Extension } from '@codemirror/state';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import { describeGraphql, graphqlCompletions } from './graphql-tags.ts';
import { descriptionElement, hover } from './hover.ts';
import { tagAt } from './language.ts';
import { typeChecker } from './type-checker/client.ts';
import type { Cursor } from './type-checker/language-service.ts';

async function typescriptCompletions(context: CompletionContext, cursor: Cursor, wordStart: number) {
  const checker = typeChecker();
  if (!checker) return localCompletionSource(context);
  const { from = wordStart, entries } = await checker.completions(cursor);
  const options = entries.map(
    ({ name, rank, insertText = name, replaceFrom }): Completion => ({
      label: name,
      boost: -rank,
      apply:
        replaceFrom === undefined
          ? insertText
          : (view, _, __, to) => view.dispatch(insertCompletionText(view.state, insertText, replaceFrom, to)),
      async info() {
        const description = await checker.describeCompletion(cursor, name);
        return description ? descriptionElement(description) : null;
      },
    }),
  );
  return { from, options, validFor: /^[\w$]*$/ };
}

/** Completion and hover for one file: from the schema inside a graphql tag, and from TypeScript elsewhere. */
export function assistance(file: string, getFiles: () => Files): Extension {
  const cursorAt = (state: EditorState, offset: number): Cursor => ({
    files: { ...getFiles(), [file]: state.doc.toString() },
    file,
    offset,
  });

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const tag = tagAt(state, pos);
    if (!explicit && !context.matchBefore(tag ? /[\w$@(]|\.\.\./ : /[\w$.]/)) return null;
    const cursor = cursorAt(state, pos);
    const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
    if (!tag) return typescriptCompletions(context, cursor, from);
    return { from, options: graphqlCompletions(tag, cursor.files) };
  }

  async function describe(state: EditorState, from: number) {
    const tag = tagAt(state, from + 1);
    return tag ? describeGraphql(tag) : typeChecker()?.describeName(cursorAt(state, from));
  }

  return [autocompletion({ icons: false, override: [complete] }), hover(describe)];
}
