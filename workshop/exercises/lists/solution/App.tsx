// Given: the app in the preview. Open a door, then press "Walk the other
// way" to reverse the order of the houses.

import { useState } from 'react';
import type { Street } from '#given/village.ts';
import { StreetList } from './StreetList.tsx';

export function App({ streets }: { streets: Street[] }) {
  const [isReversed, setReversed] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setReversed(!isReversed)}>
        Walk the other way
      </button>
      {streets.map(({ id, name, houses }) => (
        <StreetList
          key={id}
          name={name}
          houses={isReversed ? houses.toReversed() : houses}
        />
      ))}
    </>
  );
}
