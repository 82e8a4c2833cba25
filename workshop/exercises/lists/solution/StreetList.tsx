// List a street's houses.
//
// 1. Under the heading, add a <ul>, with an <li> for each house.
//    Each <li> holds a <Door>, which takes one prop, `house`.
// 2. If there are no houses, show <p>No houses yet.</p> and no <ul>.
// 3. When the order of the houses changes, an open door must stay with its
//    own house.

import type { House } from '#given/village.ts';
import { Door } from './Door.tsx';

export function StreetList({
  name,
  houses,
}: {
  name: string;
  houses: House[];
}) {
  return (
    <section>
      <h2>{name}</h2>
      {houses.length === 0 ? (
        <p>No houses yet.</p>
      ) : (
        <ul>
          {houses.map((house) => (
            <li key={house.id}>
              <Door house={house} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
