import { useMessages } from '../../../shared/language/language.ts';
import { Data, type Renderers } from '../code/Data.tsx';
import { Detail, Topic } from '../Detail.tsx';
import { messages } from '../messages.ts';
import { trail } from '../state.ts';
import { RecordLink } from './RecordLink.tsx';
import { decoded, linksIn, nameOf, type Records } from './records.ts';

const linked: Renderers = { instead: ({ __ref }) => typeof __ref === 'string' && <RecordLink id={__ref} /> };

/** A list of links is stored as `{ __refs }`. Turn it into an array, so that it is paged like any other. */
const unfolded = (value: unknown) =>
  value && typeof value === 'object' && '__refs' in value
    ? linksIn(value)?.map((id) => id && { __ref: id })
    : value;

export function RecordDetail({ id, records }: { id: string; records: Records }) {
  const t = useMessages(messages);
  const record = records[id];
  const before = trail.get().slice(0, -1);
  const fields = Object.entries(record ?? {}).map(([field, value]) => [field, unfolded(value)]);
  const pointers = Object.keys(records).filter((other) =>
    Object.values(records[other] ?? {}).some((value) => linksIn(value)?.includes(id)),
  );

  return (
    <Detail
      title={
        <>
          <code>{decoded(id)}</code> {nameOf(record)}
        </>
      }
      backLabel={before.length > 0 ? t.back : t.allRecords}
      onBack={() => trail.set(before)}
    >
      <Topic title={t.fields} note={record ? t.aboutRecord : t.gone}>
        {record && <Data value={Object.fromEntries(fields)} renderers={linked} />}
      </Topic>
      {pointers.length > 0 && (
        <Topic title={t.linkedFrom}>
          <Data value={pointers.map((other) => ({ __ref: other }))} renderers={linked} />
        </Topic>
      )}
    </Detail>
  );
}
