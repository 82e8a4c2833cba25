import '../../../web/shared/browser/polyfills.ts';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Preview } from '../../../web/teaching/workshop/runner/Preview.tsx';
import type { Verdict } from '../engine/types.ts';
import type { Status } from './status.ts';
import './page.css';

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
      {problem && passed >= steps.length && <pre>{problem}</pre>}
      {!problem && <p className="well-done">Passed. Da iawn!</p>}
    </>
  );
}

function Page() {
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

  const { exercise, paths, checked } = status;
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
        {checked ? <Steps verdict={checked.verdict} /> : <p>Checking…</p>}
      </aside>
      <main className="lesson">
        {checked && <Preview key={exercise.name} exercise={exercise} files={checked.files} />}
      </main>
    </>
  );
}

createRoot(document.querySelector('#root') as Element).render(<Page />);
