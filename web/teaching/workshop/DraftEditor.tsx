import { useMessages } from '../../shared/language/language.ts';
import { Editor } from './Editor.tsx';
import type { Api, Draft } from './lesson.ts';
import { messages } from './messages.ts';

interface Props {
  api: Api;
  draft: Draft;
  needsVariables: boolean;
  takesFocus?: boolean;
  onChange(changes: Partial<Draft>): void;
  onSubmit(): void;
}

/** An editor for a query, and a second for its variables if it has any. */
export function DraftEditor({ api, draft, needsVariables, takesFocus, onChange, onSubmit }: Props) {
  const t = useMessages(messages);
  return (
    <>
      <Editor
        label={t.query}
        language={api}
        value={draft.query}
        takesFocus={takesFocus}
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
