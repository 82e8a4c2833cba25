import { type ReactNode, useState } from 'react';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';

export type Fields = Record<string, unknown>;

/** Ways to render some data differently from plain JSON. */
export interface Renderers {
  /** Something to show in place of an object. */
  instead?(object: Fields): ReactNode;
  /** Lines to show after an object's fields. */
  after?(object: Fields): ReactNode;
  hides?(field: string): boolean;
}

const FIRST_ITEMS = 3;
const MORE_ITEMS = 50;

function List({ items, renderers }: { items: unknown[]; renderers: Renderers }) {
  const t = useMessages(messages);
  const [limit, setLimit] = useState(items.length > 2 * FIRST_ITEMS ? FIRST_ITEMS : 2 * FIRST_ITEMS);
  if (items.length === 0) return '[]';
  return (
    <>
      [
      <div className="xray-indent">
        {items.slice(0, limit).map((item, index) => (
          <div key={index}>
            <Value value={item} renderers={renderers} />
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

function Value({ value, renderers }: { value: unknown; renderers: Renderers }) {
  if (Array.isArray(value)) return <List items={value} renderers={renderers} />;
  if (typeof value !== 'object' || value === null) {
    const className = typeof value === 'string' ? 'xray-string' : 'xray-literal';
    return <span className={className}>{JSON.stringify(value) ?? 'undefined'}</span>;
  }
  const object = value as Fields;
  if (Object.keys(object).length === 0) return '{}';
  return (
    renderers.instead?.(object) || (
      <>
        {'{'}
        <div className="xray-indent">
          {Object.entries(object)
            .filter(([field]) => !renderers.hides?.(field))
            .map(([field, inner]) => (
              <div key={field}>
                {field}: <Value value={inner} renderers={renderers} />
              </div>
            ))}
          {renderers.after?.(object)}
        </div>
        {'}'}
      </>
    )
  );
}

export function Data({ value, renderers = {} }: { value: unknown; renderers?: Renderers }) {
  return (
    <div className="xray-code xray-data">
      <Value value={value} renderers={renderers} />
    </div>
  );
}
