import type { RequestParameters } from 'relay-runtime';
import type { LoggedRequest } from '../../../shared/relay/request-log.ts';
import { useMessages } from '../messages.ts';

export function Kind({ params: { operationKind } }: { params: RequestParameters }) {
  return (
    <span className="xray-kind" data-kind={operationKind} lang="en">
      {operationKind}
    </span>
  );
}

/** "12 ms · 3 SQL", or as much of that as is known. */
export function Timing({ logged }: { logged: LoggedRequest | undefined }) {
  const t = useMessages();
  if (!logged) return t.fromStore;
  const { params, ms, hasFailed, answer } = logged;
  if (params.operationKind === 'subscription') return t.stream;
  if (hasFailed) return <strong className="code-keyword">{t.failed}</strong>;
  if (ms === undefined) return t.waiting;
  const sql = answer?.extensions?.sql;
  return sql ? `${ms} ms · ${sql.length} SQL` : `${ms} ms`;
}
