import { expect, test } from 'vitest';
import { stickingPoints } from './standings.ts';

const exercises = [{ key: 'fields' }, { key: 'aliases' }, { key: 'unions' }];
const told = (complaint) => ({ isPassed: false, misses: 1, complaint });
const passed = { isPassed: true, misses: 4, complaint: null };
const learner = (latest, standings) => ({ latest, standings });

test('the room is stuck where people still are, and the same mistake on two lines is one complaint', () => {
  const points = stickingPoints(exercises, [
    learner('aliases', { fields: told('Long ago.'), aliases: told('Another.') }),
    learner('aliases', { fields: told('Long ago.'), aliases: told('Line 2: No such field.') }),
    learner('aliases', { fields: told('Long ago.'), aliases: told('Line 7: No such field.') }),
    learner('unions', { fields: told('Long ago.'), aliases: passed, unions: passed }),
  ]);
  expect(
    points.map(({ exercise, stuck, complaint, toldCount }) => [
      exercise.key,
      stuck.length,
      complaint,
      toldCount,
    ]),
  ).toEqual([
    ['aliases', 3, 'No such field.', 2],
    ['fields', 4, 'Long ago.', 4],
  ]);
});

test('the same compiler error at two places in a file is one complaint', () => {
  const at = (place) => learner('unions', { unions: told(`No field nam. Card.tsx:${place} nam ^^^`) });
  expect(stickingPoints(exercises, [at('13:5'), at('14:7')])).toMatchObject([
    { complaint: 'No field nam. Card.tsx nam ^^^', toldCount: 2 },
  ]);
});
