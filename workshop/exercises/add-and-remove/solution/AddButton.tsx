// Given: it makes up a new name for each street, so that none is refused.

import { useState } from 'react';

export function AddButton({ onAdd }: { onAdd: (name: string) => void }) {
  const [number, setNumber] = useState(1);

  function add() {
    onAdd(`Lôn Newydd ${number}`);
    setNumber(number + 1);
  }

  return (
    <button type="button" onClick={add}>
      Add a street
    </button>
  );
}
