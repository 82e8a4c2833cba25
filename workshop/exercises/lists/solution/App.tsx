// Given: what the preview shows. Knock at a door, and then walk the other way.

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
        <StreetList key={id} name={name} houses={isReversed ? houses.toReversed() : houses} />
      ))}
    </>
  );
}
