// Finish four tests. Check runs them on schema.ts and Birth.tsx, where they
// must pass. Then it puts one bug at a time into those files, and a test must
// fail for each.
//
// The schema has two people. Number 1 is Lowri Jones, born in 1949. Number 18
// is Owain Thomas, whose year of birth is not known.

import { screen } from '@testing-library/react';
import { graphql } from 'graphql';
import { Birth } from './Birth.tsx';
import { renderWithRelay } from './render.tsx';
import { schema } from './schema.ts';
import { expect, test } from './vitest.ts';

test('fullName is the given name, and then the family name', async () => {
  const source = '{ person(databaseId: 1) { fullName } }';
  const result = await graphql({ schema, source });
  expect(result).toEqual({ data: { person: { fullName: 'Lowri Jones' } } });
});

test('an id that nobody has gives null, and no error', async () => {
  const source = '{ person(databaseId: 99) { name } }';
  const result = await graphql({ schema, source });
  expect(result).toEqual({ data: { person: null } });
});

test('Birth says when someone was born', async () => {
  renderWithRelay(<Birth id={1} />);
  const sentence = await screen.findByRole('paragraph');
  expect(sentence.textContent).toBe('Lowri was born in 1949.');
});

test('Birth says so if the year is not known', async () => {
  renderWithRelay(<Birth id={18} />);
  const sentence = await screen.findByRole('paragraph');
  expect(sentence.textContent).toBe('Nobody knows when Owain was born.');
});
