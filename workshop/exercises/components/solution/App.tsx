// Given: the app in the preview.

import type { Person } from '#given/village.ts';
import { NamePlate } from './NamePlate.tsx';

export function App({ people }: { people: Person[] }) {
  return people
    .slice(-3)
    .map(({ id, name, family, birthYear }) => (
      <NamePlate key={id} name={name} family={family} birthYear={birthYear} />
    ));
}
