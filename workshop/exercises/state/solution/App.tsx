// Given: the app in the preview.

import type { Person } from '#given/village.ts';
import { Directory } from './Directory.tsx';

export function App({ people }: { people: Person[] }) {
  return <Directory people={people} />;
}
