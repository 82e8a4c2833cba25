// Given: it starts the request in the click handler, before the screen is
// rendered, as a router would.

import { useState } from 'react';
import { useRelayEnvironment } from 'react-relay';
import { loadVillage, VillageScreen } from './VillageScreen.tsx';

export function App({ count = 2 }) {
  const environment = useRelayEnvironment();
  const [queryRef, setQueryRef] = useState<ReturnType<typeof loadVillage>>();
  if (queryRef) return <VillageScreen queryRef={queryRef} />;
  return (
    <button
      type="button"
      onClick={() => setQueryRef(loadVillage(environment, count))}
    >
      Open the village
    </button>
  );
}
