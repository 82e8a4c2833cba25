import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json, jsonParseLinter } from '@codemirror/lang-json';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, tooltips } from '@codemirror/view';
import { graphql } from 'cm6-graphql';
import { buildSchema, type GraphQLSchema } from 'graphql';
import { highlighting } from './highlighting.tsx';
import type { Api } from './lesson.ts';
import { loadedSchemas } from './schemas.ts';

/** `graphql` is for a schema that the editor is given later. */
export type EditorLanguage = Api | 'graphql' | 'json';

const schemas: Partial<Record<EditorLanguage, GraphQLSchema>> = {};

export function languageSetup(language: EditorLanguage): Extension {
  if (language === 'json') {
    const findErrors = jsonParseLinter();
    return [json(), linter((view) => (view.state.doc.toString().trim() ? findErrors(view) : []))];
  }
  const sdl = language !== 'graphql' && loadedSchemas[language];
  if (sdl) schemas[language] ??= buildSchema(sdl);
  return [graphql(schemas[language]), autocompletion({ icons: false }), lineNumbers()];
}

/** What every editor has, whatever its language. */
export function basicSetup(onSubmit: () => void): Extension {
  function submit() {
    onSubmit();
    return true;
  }
  return [
    history(),
    closeBrackets(),
    bracketMatching(),
    indentOnInput(),
    syntaxHighlighting(highlighting),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ tabindex: '0' }),
    tooltips({ position: 'absolute' }),
    keymap.of([
      { key: 'Mod-Enter', run: submit },
      // With no suggestion open, Tab leaves the editor, so a keyboard is never trapped in it.
      { key: 'Tab', run: acceptCompletion },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
  ];
}
