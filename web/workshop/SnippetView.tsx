import { useWords } from '../language/language.ts';
import type { Snippet } from './lesson.ts';
import { Prose } from './Prose.tsx';
import { words } from './words.ts';

export function SnippetView({ snippet }: { snippet: Snippet }) {
  const t = useWords(words);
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
