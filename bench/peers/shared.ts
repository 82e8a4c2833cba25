import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { connect } from '../../db/open.ts';

// What the peers have in common. Each runs on a copy of Pentref's own file, indexes and all.

/** With the same durability as Pentref. */
export const open = (file: string) =>
  connect(file).exec('pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on');

export const toId = (type: string, id: number) => Buffer.from(`${type}:${id}`).toString('base64');
export const fromId = (id: string) => Number(Buffer.from(id, 'base64').toString().split(':')[1]);

/** A page of `rows`, which hold one more than `first` if there is another page. */
export function pageOf<Row>(rows: Row[], first: number, keysOf: (row: Row) => unknown[]) {
  const edges = rows.slice(0, first).map((node) => ({
    node,
    // A function, so that a cursor is made only when it is asked for.
    cursor: () => Buffer.from(JSON.stringify(keysOf(node))).toString('base64url'),
  }));
  return { edges, hasNextPage: rows.length > first };
}

export function groupBy<Row>(rows: Row[], keyOf: (row: Row) => number | null): Map<number | null, Row[]> {
  const groups = new Map<number | null, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}

export function serve(listener: RequestListener): void {
  const server = createServer(listener).listen(0, '127.0.0.1', () =>
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`),
  );
}
