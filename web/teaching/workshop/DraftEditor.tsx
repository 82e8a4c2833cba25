import type { GraphQLSchema } from 'graphql';
import { Editor } from './Editor.tsx';
import type { EditorLanguage } from './editor-setup.ts';
import type { Draft } from './lesson.ts';
import { useMessages } from './messages.ts';

interface Props {
  language: EditorLanguage;
  schema?: GraphQLSchema;
  labels?: Record<keyof Draft, string>;
  draft: Draft;
  needsVariables?: boolean;
  takesFocus?: boolean;
  onChange(changes: Partial<Draft>): void;
  onSubmit(): void;
}

/** An editor for a query, and a second for its variables if it has any. */
export function DraftEditor({ labels, draft, needsVariables, onChange, onSubmit, ...queryEditor }: Props) {
  const t = { ...useMessages(), ...labels };
  return (
    <>
      <Editor
        {...queryEditor}
        label={t.query}
        value={draft.query}
        onChange={(query) => onChange({ query })}
        onSubmit={onSubmit}
      />
      {(needsVariables || draft.query.includes('$') || draft.variables !== '') && (
        <Editor
          label={t.variables}
          language="json"
          value={draft.variables}
          onChange={(variables) => onChange({ variables })}
          onSubmit={onSubmit}
        />
      )}
    </>
  );
}
