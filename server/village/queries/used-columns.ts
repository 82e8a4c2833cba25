import type { Batched } from './batch.ts';
import type { RawRow, TableLoader } from './loaders.ts';

// Reading a row's columns costs more than finding the row, and most queries use only a few. Resolvers do not
// say which, so a compiled query finds out as it runs. A column that it has not used before is a getter,
// which reads the whole of each row in the batch, and notes the column for the next run.

type AnyRow = RawRow & Batched<RawRow>;

/** The columns that one compiled query has used. */
export class UsedColumns {
  readonly #tables = new Map<string, { used: Set<string>; loader?: TableLoader<unknown> }>();

  /** A loader like `whole`, which selects only the columns used so far. */
  narrow<Row>(whole: TableLoader<Row>): TableLoader<Row> {
    let table = this.#tables.get(whole.type);
    if (!table) {
      table = { used: new Set(['id']) };
      this.#tables.set(whole.type, table);
    }
    const entry = table;
    entry.loader ??= narrowed(
      whole as TableLoader<unknown> as TableLoader<AnyRow>,
      [...entry.used],
      (name) => {
        entry.used.add(name);
        entry.loader = undefined;
      },
    );
    return entry.loader as TableLoader<Row>;
  }
}

function narrowed(whole: TableLoader<AnyRow>, used: string[], onUse: (name: string) => void) {
  const wholeRow = ({ batch, id }: AnyRow) =>
    batch
      .once('whole rows', (rows, reader) =>
        whole.load(
          reader,
          rows.map((row) => row.id),
        ),
      )
      .get(id);
  const getterFor = (name: string): PropertyDescriptor => ({
    enumerable: true,
    get(this: AnyRow) {
      onUse(name);
      return wholeRow(this)?.[name];
    },
  });
  const getters = Object.fromEntries(
    whole.names.filter((name) => !used.includes(name)).map((name) => [name, getterFor(name)]),
  );
  const prototype = Object.defineProperties({}, getters);
  // Inherited getters are much quicker. At first they are each row's own, so that `{ ...row }` uses them all.
  return whole.only(used, (row) =>
    used.length === 1 ? Object.defineProperties(row, getters) : Object.assign(Object.create(prototype), row),
  );
}
