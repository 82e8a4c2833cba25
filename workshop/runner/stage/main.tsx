import '../../../web/shared/browser/polyfills.ts';
import { type ComponentType, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import { Environment, type GraphQLResponse } from 'relay-runtime';
import type { Files } from '../engine/types.ts';
import { Mistake } from '../mistake.ts';
import { captureConsole } from '../program/console.ts';
import { explain } from '../program/explain.ts';
import { LoopGuard } from '../program/loop-guard.ts';
import { moduleLoader } from '../program/modules.ts';
import { SCREEN_PACKAGES } from '../program/screen-packages.ts';
import { prepareDocument } from './document.ts';
import type { PageMessage, StageMessage } from './messages.ts';
import { previewNetwork } from './network.ts';

// The entry of stage.js, which renders a learner's App in a sandboxed frame. It has no network: the
// lesson's page passes its requests to the worker, where our server runs on a throwaway village.

const MOST_PRINTED = 200;

export function start(port: MessagePort): void {
  const tell = (message: StageMessage) => port.postMessage(message);
  const report = (error: unknown, isFatal = false) =>
    tell({ type: 'error', problem: explain(error), isFatal });

  let printed = 0;
  captureConsole((line) => {
    if (++printed <= MOST_PRINTED) tell({ type: 'printed', line });
    else if (printed === MOST_PRINTED + 1) tell({ type: 'printed', line: '…' });
  });
  const onUncaught = (event: Event, error: unknown) => {
    event.preventDefault();
    report(error);
  };
  addEventListener('error', (event) => onUncaught(event, event.error));
  addEventListener('unhandledrejection', (event) => onUncaught(event, event.reason));

  const waiting: ((response: GraphQLResponse) => void)[] = [];
  const environment = new Environment({
    network: previewNetwork(
      ({ name, text }, variables) =>
        new Promise<GraphQLResponse>((resolve) => {
          const id = waiting.push(resolve) - 1;
          tell({
            type: 'request',
            id,
            name,
            query: text ?? '',
            variables: JSON.parse(JSON.stringify(variables)),
          });
        }),
    ),
    log({ name }) {
      if (name !== 'store.notify.complete' && name !== 'store.gc.end') return;
      tell({ type: 'store', records: JSON.parse(JSON.stringify(environment.getStore().getSource())) });
    },
  });

  function render(modules: Files, props: object) {
    const guard = new LoopGuard((error) => report(error, true));
    const App = moduleLoader(modules, SCREEN_PACKAGES, guard)('App.tsx').App as ComponentType | undefined;
    if (!App) throw new Mistake('App.tsx should export something called App.');
    createRoot(prepareDocument(), { onUncaughtError: (error) => report(error, true) }).render(
      <RelayEnvironmentProvider environment={environment}>
        <Suspense fallback={<p className="soft">(suspended)</p>}>
          <App {...props} />
        </Suspense>
      </RelayEnvironmentProvider>,
    );
  }

  Error.stackTraceLimit = 50;
  port.onmessage = ({ data }: MessageEvent<PageMessage>) => {
    try {
      if (data.type === 'ping') tell({ type: 'pong' });
      else if (data.type === 'response') waiting[data.id]?.(JSON.parse(data.body));
      else render(data.modules, JSON.parse(data.props));
    } catch (error) {
      report(error, true);
    }
  };
}
