import type { Statement } from '../../../shared/relay/request-log.ts';
import { Code } from '../code/Code.tsx';
import { useMessages } from '../messages.ts';

const CLAUSE =
  /\s+(?=(?:from|where|(?:left|cross|inner) join|order by|group by|limit|values|set|returning)\s)/gi;

/** Starts each clause on a new line, indented by its depth in brackets. */
function formatSql(sql: string) {
  const line = sql.trim().replace(/\s+/g, ' ');
  return line.replace(CLAUSE, (_, at: number) => {
    const before = line.slice(0, at);
    return `\n${'  '.repeat(Math.max(0, before.split('(').length - before.split(')').length))}`;
  });
}

export function Statements({ statements }: { statements: Statement[] }) {
  const t = useMessages();
  const total = statements.reduce((sum, { ms }) => sum + ms, 0);
  return (
    <>
      <p>{t.statements(statements.length, total.toFixed(1))}</p>
      <ol className="xray-statements">
        {statements.map(({ sql, params, rows, ms }, index) => (
          <li key={index}>
            <small className="soft">
              {index + 1} · {t.rows(rows)} · {ms.toFixed(2)} ms
            </small>
            <Code
              language="sql"
              text={formatSql(sql) + (params.length > 0 ? `\n-- ? = ${params.map(String).join(', ')}` : '')}
            />
          </li>
        ))}
      </ol>
    </>
  );
}
