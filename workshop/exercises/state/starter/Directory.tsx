// Share state between components. SearchBox keeps its text to itself, so nothing else can use it.
//
// 1. As you type, list only the people whose given name contains the text, in any case.
// 2. The Clear button empties the box, and so brings everyone back.
// 3. If Directory is given other people, the text stays, and they are searched instead.

import { useState } from 'react';
import type { Person } from '#given/village.ts';

function SearchBox() {
  const [text, setText] = useState('');
  return (
    <label>
      Name
      <input value={text} onChange={(event) => setText(event.target.value)} />
    </label>
  );
}

export function Directory({ people }: { people: Person[] }) {
  return (
    <section>
      <SearchBox />
      <button type="button">Clear</button>
      <ul>
        {people.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </section>
  );
}
