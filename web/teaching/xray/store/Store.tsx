import { useStore } from '@nanostores/react';
import { useMemo, useState } from 'react';
import { useMessages } from '../messages.ts';
import { showRecord, trail } from '../state.ts';
import { RecordDetail } from './RecordDetail.tsx';
import { decoded, nameOf, type Records, useRecords } from './records.ts';

const PAGE = 50;

/** So that "sian" finds Siân. */
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The root first, then records with a server id, then those with an id that Relay generated. */
const rankOf = (id: string) => (id === 'client:root' ? 0 : id.startsWith('client:') ? 2 : 1);
const { compare } = new Intl.Collator('en', { numeric: true });

function indexOf(records: Records) {
  return Object.entries(records)
    .filter(([, record]) => record)
    .map(([id, record]) => {
      const values = Object.values(record ?? {}).filter((value) => typeof value !== 'object');
      const title = decoded(id);
      return { id, record, title, text: plain([title, ...values].join(' ')) };
    })
    .sort((a, b) => rankOf(a.id) - rankOf(b.id) || compare(a.title, b.title));
}

export function Store() {
  const t = useMessages();
  const records = useRecords();
  const open = useStore(trail).at(-1);
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const index = useMemo(() => indexOf(records), [records]);
  if (open) return <RecordDetail key={open} id={open} records={records} />;

  const terms = plain(search).split(/\s+/);
  const found = index.filter(({ text }) => terms.every((term) => text.includes(term)));

  return (
    <>
      <p className="xray-note">{t.aboutStore}</p>
      <input
        type="search"
        className="input"
        aria-label={t.searchRecords}
        placeholder={t.searchHint}
        value={search}
        onChange={({ target }) => {
          setSearch(target.value);
          setLimit(PAGE);
        }}
      />
      <p className="xray-note" role="status">
        {search.trim() ? t.found(found.length, index.length) : t.records(index.length)}
      </p>
      <ul className="xray-list" aria-label={t.tabs.store}>
        {found.slice(0, limit).map(({ id, title, record }) => (
          <li key={id}>
            <button type="button" className="xray-row" onClick={() => showRecord(id)}>
              <code>{title}</code> <small>{nameOf(record) || String(record?.__typename)}</small>
            </button>
          </li>
        ))}
      </ul>
      {found.length > limit && (
        <button type="button" className="chip" onClick={() => setLimit(limit + PAGE)}>
          {t.more(found.length - limit)}
        </button>
      )}
    </>
  );
}
