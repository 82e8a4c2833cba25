import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import type { EditorState, Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from '@codemirror/view';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import { describeGraphql, graphqlCompletions } from './graphql-tags.ts';
import { tagAt } from './language.ts';
import { typeChecker } from './type-checker/client.ts';
import type { Cursor, Description } from './type-checker/language-service.ts';

function descriptionElement({ signature, documentation }: Description): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'description' });
  element.append(Object.assign(document.createElement('code'), { textContent: signature }), documentation);
  return element;
}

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

function closeHover(view: EditorView) {
  const isOpen = hasHoverTooltips(view.state);
  if (isOpen) view.dispatch({ effects: closeHoverTooltips });
  return isOpen;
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

  async function describe(state: EditorState, position: number) {
    const word = state.wordAt(position);
    if (!word) return undefined;
    const tag = tagAt(state, word.from + 1);
    return tag ? describeGraphql(tag) : typeChecker()?.describeName(cursorAt(state, word.from));
  }

  /** Hover, for someone who has no mouse or cannot see the tooltip. */
  function describeAtCursor(view: EditorView) {
    const { head } = view.state.selection.main;
    activateHover(view, head, 1, { until: ({ selection, docChanged }) => docChanged || Boolean(selection) });
    describe(view.state, head).then(
      (description) =>
        description && view.dispatch({ effects: EditorView.announce.of(description.signature) }),
    );
    return true;
  }

  return [
    autocompletion({ icons: false, override: [complete] }),
    hoverTooltip(
      async ({ state }, position) => {
        const [word, description] = [state.wordAt(position), await describe(state, position)];
        if (!word || !description) return null;
        return { pos: word.from, end: word.to, create: () => ({ dom: descriptionElement(description) }) };
      },
      { hideOnChange: true },
    ),
    keymap.of([
      { key: 'Mod-i', run: describeAtCursor, preventDefault: true },
      { key: 'Escape', run: closeHover },
    ]),
  ];
}
