// Given: a door that remembers whether it is open.

import { useState } from 'react';
import type { House } from '#given/village.ts';

export function Door({ house }: { house: House }) {
  const [isOpen, setOpen] = useState(false);
  const names = house.residents.map(({ name }) => name).join(', ');
  return (
    <>
      <button
        type="button"
        aria-pressed={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {house.name}
      </button>
      {isOpen && (names || 'Nobody is in.')}
    </>
  );
}
