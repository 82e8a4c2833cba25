import { isValidElement, type ReactNode, useState } from 'react';
import { useMessages } from '../messages.ts';

interface Props<Json = unknown> {
  /** JSON. A React element inside it is shown as it is. */
  value: Json;
  /** For a fragment's data. Renders each spread that Relay has masked, in place of Relay's own fields. */
  masked?(fragment: string, recordId?: string): ReactNode;
}

/** The fields in which Relay keeps an object's fragment spreads, and the record that they read. */
const POINTERS = ['__fragments', '__id', '__fragmentOwner', '__isWithinUnmatchedTypeRefinement'];

const FIRST_ITEMS = 3;
const MORE_ITEMS = 50;

function List({ value: items, masked }: Props<unknown[]>) {
  const t = useMessages();
  const [limit, setLimit] = useState(items.length > 2 * FIRST_ITEMS ? FIRST_ITEMS : 2 * FIRST_ITEMS);
  if (items.length === 0) return '[]';
  return (
    <>
      [
      <div className="xray-indent">
        {items.slice(0, limit).map((item, index) => (
          <div key={index}>
            <Value value={item} masked={masked} />
          </div>
        ))}
        {items.length > limit && (
          <button type="button" className="xray-link" onClick={() => setLimit(limit + MORE_ITEMS)}>
            {t.more(items.length - limit)}
          </button>
        )}
      </div>
      ]
    </>
  );
}

function Value({ value, masked }: Props) {
  if (isValidElement(value)) return value;
  if (Array.isArray(value)) return <List value={value} masked={masked} />;
  if (typeof value !== 'object' || value === null) {
    const className = typeof value === 'string' ? 'code-string' : 'code-constant';
    return <span className={className}>{JSON.stringify(value) ?? 'undefined'}</span>;
  }
  if (Object.keys(value).length === 0) return '{}';
  const fields = Object.entries(value).filter(([field]) => !masked || !POINTERS.includes(field));
  const { __fragments = {}, __id } = value as { __fragments?: object; __id?: string };
  return (
    <>
      {'{'}
      <div className="xray-indent">
        {fields.map(([field, inner]) => (
          <div key={field}>
            {field}: <Value value={inner} masked={masked} />
          </div>
        ))}
        {Object.keys(__fragments).map((fragment) => masked?.(fragment, __id))}
      </div>
      {'}'}
    </>
  );
}

export function Data(props: Props) {
  return (
    <div className="xray-code xray-data">
      <Value {...props} />
    </div>
  );
}
