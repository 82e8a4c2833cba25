// @vitest-environment happy-dom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftOf } from './drafts.ts';

const starter = { 'Door.tsx': 'start', 'App.tsx': 'given' };
const solution = { ...starter, 'Door.tsx': 'solved' };

let count = 0;
const newDraft = (name = `door-${count++}`) => draftOf({ name, starter, solution });

test('only the files that were edited are stored', () => {
  const draft = newDraft('door');
  draft.edit('Door.tsx', 'mine');
  draft.edit('App.tsx', 'given');
  expect(localStorage.getItem('pentref.workshop.code.door')).toBe('{"Door.tsx":"mine"}');
});

test('an emptied file stays empty', () => {
  const draft = newDraft();
  draft.edit('Door.tsx', '');
  expect(draft.files.get()).toEqual({ ...starter, 'Door.tsx': '' });
});

test.each(['{"Door.tsx"', 'null', '7', '{"Door.tsx":7}'])('%s in storage gives the starter', (text) => {
  localStorage.setItem(`pentref.workshop.code.door-${count}`, text);
  localStorage.setItem(`pentref.workshop.code-backups.door-${count}`, text);
  const draft = newDraft();
  expect([draft.files.get(), draft.hasBackup.get()]).toEqual([starter, false]);
});

test('starting again twice, and then taking the solution, leaves one backup: the learner’s own work', () => {
  const draft = newDraft();
  draft.edit('Door.tsx', 'mine');
  for (const files of [starter, starter, solution]) draft.replace(files);
  draft.restore();
  expect([draft.files.get()['Door.tsx'], draft.hasBackup.get()]).toEqual(['mine', false]);
});

test('whatever a button replaced can be brought back', () => {
  const actions = fc.array(fc.constantFrom('type', 'start again', 'use solution', 'bring back'), {
    maxLength: 18,
  });
  const property = fc.property(actions, (sequence) => {
    const draft = newDraft();
    const text = () => draft.files.get()['Door.tsx'];
    const work = new Set();
    for (const [i, action] of sequence.entries()) {
      if (action === 'type') {
        // Typing replaces the current version on purpose.
        work.delete(text());
        draft.edit('Door.tsx', `work ${i}`);
        work.add(text());
      } else if (action !== 'bring back') draft.replace(action === 'start again' ? starter : solution);
      else if (draft.hasBackup.get()) draft.restore();
    }
    for (let i = 0; i <= sequence.length; i++) {
      work.delete(text());
      if (draft.hasBackup.get()) draft.restore();
    }
    expect([...work]).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
