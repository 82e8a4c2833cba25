import { showRecord } from '../state.ts';
import { decoded, nameOf, recordOf } from './records.ts';

export function RecordLink({ id }: { id: string }) {
  const record = recordOf(id);
  // The ids that Relay makes up are whole paths, too long to read in passing.
  const isMadeUp = id.startsWith('client:') && id !== 'client:root';
  return (
    <button type="button" className="xray-link" title={id} onClick={() => showRecord(id)}>
      <code>→ {isMadeUp && record ? String(record.__typename) : decoded(id)}</code> {nameOf(record)}
    </button>
  );
}
