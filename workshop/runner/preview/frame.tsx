import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { Verdict } from '../jobs.ts';
import type { Status } from './status.ts';
import './frame.css';

function Steps({ verdict: { steps, passed, problem } }: { verdict: Verdict }) {
  const stateOf = (at: number) => (at < passed ? 'passed' : at === passed ? 'failed' : 'waiting');
  return (
    <>
      <ol>
        {steps.map((step, at) => (
          <li key={step} className={stateOf(at)}>
            <span className="visually-hidden">{stateOf(at)}: </span>
            {step}
            {at === passed && <pre>{problem}</pre>}
          </li>
        ))}
      </ol>
      {!problem && <p className="well-done">Passed. Da iawn!</p>}
    </>
  );
}

function Frame() {
  const [status, setStatus] = useState<Status>();
  const [isStopped, setStopped] = useState(false);
  useEffect(() => {
    const news = new EventSource('/status');
    news.onerror = () => setStopped(true);
    news.onmessage = ({ data }) => {
      setStatus(JSON.parse(data));
      setStopped(false);
    };
    return () => news.close();
  }, []);
  if (!status) return null;

  const { exercise, paths, verdict, version } = status;
  const stage = `/stage?name=${exercise.name}&kind=${exercise.kind}`;
  return (
    <>
      <aside aria-live="polite">
        <p className="soft">{exercise.heading}</p>
        <h1>{exercise.title}</h1>
        {paths.map((path) => (
          <p key={path} className="soft">
            Edit <code>{path}</code>
          </p>
        ))}
        {isStopped && (
          <p role="alert">
            Not watching. To go on: <code>npm run exercise {exercise.name}</code>
          </p>
        )}
        {verdict ? <Steps verdict={verdict} /> : <p>Checking…</p>}
      </aside>
      <main>
        {exercise.kind === 'schema' && verdict && (
          <iframe key={exercise.name} title="Preview" src={stage} hidden={!version} />
        )}
        {exercise.kind !== 'schema' && version && <iframe key={version} title="Preview" src={stage} />}
        {!version && verdict && <pre>{verdict.problem}</pre>}
      </main>
    </>
  );
}

createRoot(document.querySelector('#root') as Element).render(<Frame />);
