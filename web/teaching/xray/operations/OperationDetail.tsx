import { persisted, written } from 'virtual:xray-sources';
import { prefix } from '../../../shared/browser/prefix.ts';
import { findSandbox } from '../../sandbox/own-sandbox.ts';
import { SandboxButton } from '../../sandbox/SandboxButton.tsx';
import { Code } from '../code/Code.tsx';
import { Data } from '../code/Data.tsx';
import { Detail, Topic } from '../Detail.tsx';
import { useMessages } from '../messages.ts';
import { openOperation } from '../state.ts';
import type { Entry } from './entries.ts';
import { Statements } from './Statements.tsx';
import { Kind, Timing } from './Timing.tsx';
import { useAnswer } from './useAnswer.ts';

function graphiqlAddress(query: string, variables: object) {
  return `${prefix}/graphql?${new URLSearchParams({ query, variables: JSON.stringify(variables, null, 2) })}`;
}

export function OperationDetail({ entry }: { entry: Entry }) {
  const t = useMessages();
  const { params, variables, logged } = entry;
  const text = persisted[params.id ?? '']?.trim() ?? '';
  const source = written[params.name];
  const { answer, remark, askAgain } = useAnswer(entry);
  const sql = answer?.extensions?.sql;
  const isWithheld = answer && !sql && !answer.errors;

  return (
    <Detail
      title={<code>{params.name}</code>}
      backLabel={t.allOperations}
      onBack={() => openOperation.set(null)}
    >
      <div className="chips xray-stepper">
        <span>
          <Kind params={params} /> <Timing logged={logged} />
          {logged && ` · ${new Date(logged.sentAt).toLocaleTimeString('en-GB')}`}
        </span>
        <a className="chip" href={graphiqlAddress(text, variables)} target="_blank" rel="noreferrer">
          {t.openInGraphiql}
        </a>
      </div>
      {params.operationKind === 'mutation' && <p className="xray-note">{t.mutationWarning}</p>}
      {answer?.errors && <p className="notice">{answer.errors[0]?.message}</p>}

      <Topic title={t.text} note={source ? <code>{`${source.file}:${source.line}`}</code> : t.generated}>
        {source && <Code language="graphql" text={source.text} />}
        <details open={!source}>
          <summary>{t.wholeText(text.match(/^fragment /gm)?.length ?? 0)}</summary>
          <Code language="graphql" text={text} />
        </details>
      </Topic>
      <Topic title={t.variables}>
        <Data value={variables} />
      </Topic>
      <Topic title="SQL" note={remark && t.remarks[remark]}>
        {remark === 'unreachable' && (
          <button type="button" className="chip" onClick={askAgain}>
            {t.tryAgain}
          </button>
        )}
        {sql && <Statements statements={sql} />}
        {isWithheld && <p className="notice">{t.clerkOnly}</p>}
        {isWithheld && (
          <SandboxButton className="chip" go={async () => location.assign(`${await findSandbox()}/`)}>
            {t.toSandbox}
          </SandboxButton>
        )}
      </Topic>
      {Boolean(answer?.data) && (
        <Topic title={t.answer}>
          <details>
            <summary>{t.wholeAnswer}</summary>
            <Data value={answer?.data} />
          </details>
        </Topic>
      )}
    </Detail>
  );
}
