import type { Snippet } from './lesson.ts';
import { useMessages } from './messages.ts';
import { Prose } from './Prose.tsx';

export function SnippetView({ snippet }: { snippet: Snippet }) {
  const t = useMessages();
  return (
    <>
      <Prose className="snippet" html={snippet.queryHtml} />
      {snippet.variables && (
        <>
          <div className="pane-label">{t.variables}</div>
          <Prose className="snippet" html={snippet.variablesHtml} />
        </>
      )}
    </>
  );
}
