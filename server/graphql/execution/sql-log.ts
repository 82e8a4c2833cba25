import { isAsyncIterable, type Plugin } from 'graphql-yoga';
import type { Context, Viewer } from '../../village/village.ts';

/** The log shows stored values, so only the clerk may see it. */
export const wantsSqlLog = (request: Request, viewer: Viewer) =>
  viewer === 'clerk' && request.headers.get('pentref-debug')?.toLowerCase() === 'sql';

/** Puts the statements that a request's reader logged into the response, as `extensions.sql`. */
export const sqlLog: Plugin = {
  onExecutionResult({ result, context, setResult }) {
    const sql = (context as Partial<Context>).reader?.log;
    if (sql && result && !isAsyncIterable(result))
      setResult({ ...result, extensions: { ...result.extensions, sql } });
  },
};
