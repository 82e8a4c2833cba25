import { useMessages } from '../../../shared/language/language.ts';
import { JsonView } from '../JsonView.tsx';
import { messages as workshopMessages } from '../messages.ts';
import { messages } from './messages.ts';
import type { SentRequest } from './stage.ts';

export function RequestList({ requests }: { requests: SentRequest[] }) {
  const t = useMessages(messages);
  const labels = useMessages(workshopMessages);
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
              {Object.keys(variables).length > 0 && <JsonView label={labels.variables} value={variables} />}
              {response !== undefined && <JsonView label={labels.answer} value={response} />}
            </details>
          </li>
        ))}
      </ol>
      <p className="preview-note">{t.slowed}</p>
    </>
  );
}
