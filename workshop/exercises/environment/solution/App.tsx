// Given: it makes your environment once, and provides it to the components.
// The preview's Store tab shows the preview's own store, and not this one.

import { Suspense, useState } from 'react';
import { RelayEnvironmentProvider } from 'react-relay';
import { createEnvironment } from './environment.ts';
import { Greeting } from './Greeting.tsx';
import { usePreviewFetch } from './usePreviewFetch.ts';

export function App() {
  const fetch = usePreviewFetch();
  const [environment] = useState(() => createEnvironment(fetch));
  if (!environment) return <p>There is no environment yet.</p>;
  return (
    <RelayEnvironmentProvider environment={environment}>
      <Suspense fallback={<p>Loading…</p>}>
        <Greeting id={17} />
      </Suspense>
    </RelayEnvironmentProvider>
  );
}
