import { JsonView } from '../JsonView.tsx';
import { useMessages } from './messages.ts';
import type { SentRequest } from './stage.ts';

export function RequestList({ requests }: { requests: SentRequest[] }) {
  const t = useMessages();
  if (requests.length === 0) return <p className="preview-note">{t.noRequests}</p>;
  return (
    <>
      <ol className="preview-list">
        {requests.map(({ id, name, query, variables, response }) => (
          <li key={id}>
            <details>
              <summary>
                <code>{name}</code> {!response && <mark>{t.waiting}</mark>}
              </summary>
              <pre lang="en">{query.trim()}</pre>
              {Object.keys(variables).length > 0 && <JsonView label={t.variables} value={variables} />}
              {response !== undefined && <JsonView label={t.answer} value={response} />}
            </details>
          </li>
        ))}
      </ol>
      <p className="preview-note">{t.slowed}</p>
    </>
  );
}
