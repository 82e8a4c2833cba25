import { Data } from '../code/Data.tsx';
import { Detail, Topic } from '../Detail.tsx';
import { useMessages } from '../messages.ts';
import { trail } from '../state.ts';
import { RecordLink } from './RecordLink.tsx';
import { decoded, type Links, linksIn, nameOf, type Records } from './records.ts';

const link = (id: string | null) => id && <RecordLink id={id} />;

/** A field's value, with a button for each record that it points to. */
function withLinks(value: unknown) {
  const { __ref, __refs } = (value ?? {}) as Links;
  return __ref ? link(__ref) : (__refs?.map(link) ?? value);
}

export function RecordDetail({ id, records }: { id: string; records: Records }) {
  const t = useMessages();
  const record = records[id];
  const before = trail.get().slice(0, -1);
  const fields = Object.entries(record ?? {}).map(([field, value]) => [field, withLinks(value)]);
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
        {record && <Data value={Object.fromEntries(fields)} />}
      </Topic>
      {pointers.length > 0 && (
        <Topic title={t.linkedFrom}>
          <Data value={pointers.map(link)} />
        </Topic>
      )}
    </Detail>
  );
}
