// Share state between components.
// The text is in SearchBox's own state, so nothing else can use it.
//
// 1. List only the people whose name contains the text. Ignore upper and
//    lower case.
// 2. Make the Clear button empty the box, so that everyone is listed again.
// 3. If Directory is given new people, keep the text and search them.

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
