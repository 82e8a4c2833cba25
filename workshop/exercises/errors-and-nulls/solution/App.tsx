// Given: four cards. The third passes a bad id, so its kinship fails on the
// server. The fourth asks for a person who does not exist.

import { Suspense } from 'react';
import { Profile } from './Profile.tsx';

const LOWRI = 'UGVyc29uOjE=';

const CARDS = [
  { id: 5, to: LOWRI },
  { id: 6, to: LOWRI },
  { id: 2, to: 'not an id' },
  { id: 999, to: LOWRI },
];

const TWO_COLUMNS = { display: 'grid', grid: 'auto / 1fr 1fr', gap: '0 1rem' };

export function App() {
  return (
    <>
      <h1>What is Lowri to them?</h1>
      <div style={TWO_COLUMNS}>
        {CARDS.map((card) => (
          <article key={card.id}>
            <Suspense fallback={<p>Loading…</p>}>
              <Profile {...card} />
            </Suspense>
          </article>
        ))}
      </div>
    </>
  );
}
