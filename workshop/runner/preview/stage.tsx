import { App } from 'exercise:App.tsx';
import { useStore } from '@nanostores/react';
import { atom } from 'nanostores';
import { Component, type ReactNode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import { Environment, Network } from 'relay-runtime';
import { fetchProps, post } from './village-props.ts';
import './stage.css';

/** Slow enough to see what is shown while waiting. */
const DELAY_MS = 500;

const requests = atom<{ number: number; name: string; details: string }[]>([]);

const network = Network.create(async ({ name, text }, variables) => {
  await new Promise((resolve) => setTimeout(resolve, DELAY_MS));
  const answer = await post(text ?? '', variables);
  const details = `${text}\n# Variables\n${JSON.stringify(variables)}\n\n# Answer\n${JSON.stringify(answer, null, 2)}`;
  requests.set([...requests.get(), { number: requests.get().length + 1, name, details }]);
  return answer;
});

function Requests() {
  const sent = useStore(requests);
  if (sent.length === 0) return null;
  return (
    <footer>
      <p className="soft">Requests, each slowed by half a second</p>
      {sent.map(({ number, name, details }) => (
        <details key={number}>
          <summary>
            {number}. {name}
          </summary>
          <pre>{details}</pre>
        </details>
      ))}
    </footer>
  );
}

class Caught extends Component<{ children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};
  static getDerivedStateFromError = (error: unknown) => ({ problem: String(error) });
  override render() {
    return this.state.problem ? <pre role="alert">{this.state.problem}</pre> : this.props.children;
  }
}

const props = new URLSearchParams(location.search).get('kind') === 'react' ? await fetchProps() : {};

createRoot(document.querySelector('#root') as Element).render(
  <RelayEnvironmentProvider environment={new Environment({ network })}>
    <main>
      <Caught>
        <Suspense fallback={<p className="soft">(suspended)</p>}>
          <App {...props} />
        </Suspense>
      </Caught>
    </main>
    <Requests />
  </RelayEnvironmentProvider>,
);
