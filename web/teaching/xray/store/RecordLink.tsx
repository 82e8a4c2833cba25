import { showRecord } from '../state.ts';
import { decoded, nameOf, recordOf } from './records.ts';

export function RecordLink({ id }: { id: string }) {
  const record = recordOf(id);
  // The ids that Relay generates are long paths, so show the record's type instead.
  const isGenerated = id.startsWith('client:') && id !== 'client:root';
  return (
    <button type="button" className="xray-link" title={id} onClick={() => showRecord(id)}>
      <code>→ {isGenerated && record ? String(record.__typename) : decoded(id)}</code> {nameOf(record)}
    </button>
  );
}
