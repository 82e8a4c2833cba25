import { useStore } from '@nanostores/react';
import { requestLog } from '../../../shared/relay/request-log.ts';
import { useMessages } from '../messages.ts';
import { openOperation, parts, showOperation } from '../state.ts';
import { type Entry, entriesBehind, entryOf } from './entries.ts';
import { OperationDetail } from './OperationDetail.tsx';
import { Kind, Timing } from './Timing.tsx';

function Entries({ title, note, entries }: { title: string; note: string; entries: Entry[] }) {
  return (
    <div className="xray-topic">
      <h3>{title}</h3>
      <p className="xray-note">{note}</p>
      <ul className="xray-list" aria-label={title}>
        {entries.map(({ key, params, variables, logged }) => (
          <li key={key}>
            <button type="button" className="xray-row" onClick={() => showOperation(key)}>
              <code>{params.name}</code>{' '}
              <small>
                <Timing logged={logged} />
              </small>{' '}
              <small className="xray-gist">
                <Kind params={params} /> {Object.keys(variables).length > 0 && JSON.stringify(variables)}
              </small>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Operations() {
  const t = useMessages();
  const log = useStore(requestLog);
  const behind = entriesBehind(useStore(parts), log);
  const sent = log.map(entryOf);
  const openKey = useStore(openOperation);
  const open = [...behind, ...sent].find(({ key }) => key === openKey);
  if (open) return <OperationDetail key={open.key} entry={open} />;
  const others = sent.filter(({ logged }) => !behind.some((entry) => entry.logged === logged));
  return (
    <>
      <Entries title={t.behind} note={t.aboutBehind} entries={behind} />
      <Entries title={t.others} note={t.aboutOthers} entries={others} />
    </>
  );
}
