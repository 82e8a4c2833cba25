// Given: renders a component with a new store, and a network that runs the
// schema with no server.

import { render } from '@testing-library/react';
import { graphqlSync } from 'graphql';
import { type ReactNode, Suspense } from 'react';
import { RelayEnvironmentProvider } from 'react-relay';
import { Environment, Network } from 'relay-runtime';
import { schema } from './schema.ts';

const network = Network.create(({ text }, variableValues) => {
  const result = graphqlSync({ schema, source: text ?? '', variableValues });
  return JSON.parse(JSON.stringify(result));
});

export function renderWithRelay(children: ReactNode) {
  return render(
    <RelayEnvironmentProvider environment={new Environment({ network })}>
      <Suspense fallback="Loading…">{children}</Suspense>
    </RelayEnvironmentProvider>,
  );
}
