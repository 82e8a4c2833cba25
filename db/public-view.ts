import type Sqlite from 'better-sqlite3';
import { connect } from './open.ts';

// SQLite looks for a name among a connection's temporary views before its real tables. On this
// connection, then, `people` means the people who are not private, and so on. Every statement runs
// unchanged, and none can forget to hide someone.
const WITHOUT_PRIVATE_PEOPLE = `
  create temp view people as
    select * from main.people where not is_private;

  create temp view headcounts as
    select * from main.headcounts where not is_private;

  create temp view parentage as
    select * from main.parentage link
    where not exists (select 1 from main.people where id in (link.child_id, link.parent_id) and is_private);

  create temp view marriages as
    select * from main.marriages link
    where not exists (select 1 from main.people where id in (link.first_id, link.second_id) and is_private);

  create temp view events as
    select * from main.events event
    where not exists (select 1 from main.event_people where event_id = event.id and is_named and is_private);

  create temp view event_people as
    select * from main.event_people where not is_private;
`;

/** A read-only connection to a village's file, on which its private people have never existed. */
export function openPublicView(file: string): Sqlite.Database {
  // Only a server has visitors, and a server never blocks on a lock.
  const sqlite = connect(file, { readonly: true, timeout: 0 });
  try {
    return sqlite.exec(WITHOUT_PRIVATE_PEOPLE);
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
