import { decoded, linksIn, nameOf } from '../../xray/store/records.ts';
import { useMessages } from './messages.ts';
import type { StoreRecords } from './stage.ts';

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** A link to another record is shown as an arrow and that record's id. */
function shown(value: unknown): string {
  const links = linksIn(value);
  if (!Array.isArray(links) || links.length === 0) return links ? '[]' : JSON.stringify(value);
  return links.map((id) => `→ ${decoded(String(id))}`).join('\n');
}

/** Every record in the preview's Relay store. Those that the latest update changed come first. */
export function StoreList({ records, earlier }: { records: StoreRecords; earlier: StoreRecords }) {
  const t = useMessages();
  const rows = Object.entries(records)
    .flatMap(([id, record]) => (record ? [{ id, record, before: earlier[id] }] : []))
    .map((row) => ({ ...row, isChanged: Boolean(row.before) && !isSame(row.before, row.record) }))
    .sort((a, b) => Number(b.isChanged) - Number(a.isChanged));
  if (rows.length === 0) return <p className="preview-note">{t.emptyStore}</p>;
  return (
    <ul className="preview-list">
      {rows.map(({ id, record, before, isChanged }) => (
        <li key={id}>
          <details>
            <summary>
              <code>{decoded(id)}</code> <span className="soft">{nameOf(record)}</span>{' '}
              {isChanged && <mark>{t.changed}</mark>}
            </summary>
            <dl lang="en">
              {Object.entries(record)
                .filter(([field]) => field !== '__id')
                .map(([field, value]) => (
                  <div key={field}>
                    <dt className="soft">{field}</dt>
                    <dd>
                      {before && !isSame(before[field], value) ? <mark>{shown(value)}</mark> : shown(value)}
                    </dd>
                  </div>
                ))}
            </dl>
          </details>
        </li>
      ))}
    </ul>
  );
}
