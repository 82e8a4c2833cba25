import type Sqlite from 'better-sqlite3';
import { connect } from './open.ts';

// SQLite looks for a name among a connection's temporary views before its real tables. So on a visitor's
// connection, `people` is a view of the people who are not private. Every statement runs unchanged, and
// none can forget to hide someone.

const VISIBLE_ROWS: Record<string, string> = {
  people: 'not is_private',
  headcounts: 'not is_private',
  event_people: 'not is_private',
  events: 'not exists (select 1 from main.event_people where event_id = own.id and is_named and is_private)',
};

interface Column {
  name: string;
  isRequired: number;
  isPerson: number;
}

const TABLES = `select name from main.sqlite_schema where type = 'table'`;
const COLUMNS = `
  select name, "notnull" as isRequired,
    name in (select "from" from pragma_foreign_key_list(:table, 'main') where "table" = 'people') as isPerson
  from pragma_table_xinfo(:table, 'main')`;

const arePublic = (columns: Column[]) =>
  columns
    .map(({ name }) => `not exists (select 1 from main.people where id = own."${name}" and is_private)`)
    .join(' and ');

/**
 * The view of a table that has something to hide. A row that must refer to a person, such as a marriage,
 * is hidden with them. An optional reference to them reads as null, and so does a `clerk_…` column.
 */
function viewOf(table: string, columns: Column[]): string | null {
  const owners = columns.filter(({ isPerson, isRequired }) => isPerson && isRequired);
  const conditions = [VISIBLE_ROWS[table], owners.length > 0 && arePublic(owners)].filter(Boolean);
  const values = columns.map((column) => {
    const name = `"${column.name}"`;
    if (column.name.startsWith('clerk_')) return `null as ${name}`;
    return column.isPerson && !column.isRequired
      ? `iif(${arePublic([column])}, ${name}, null) as ${name}`
      : name;
  });
  if (conditions.length === 0 && !values.some((value) => value.includes(' as '))) return null;
  return `create temp view "${table}" as select ${values} from main."${table}" own where ${conditions.join(' and ') || 'true'}`;
}

/** A read-only connection to a village's file, which cannot see private people. */
export function openPublicView(file: string): Sqlite.Database {
  // Only a server has visitors, and a server never blocks on a lock.
  const sqlite = connect(file, { readonly: true, timeout: 0 });
  try {
    const columnsOf = sqlite.prepare<{ table: string }, Column>(COLUMNS);
    for (const { name } of sqlite.prepare<[], { name: string }>(TABLES).all()) {
      const view = viewOf(name, columnsOf.all({ table: name }));
      if (view) sqlite.exec(view);
    }
    return sqlite;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
