import { dirname, join } from 'node:path';
import type { Village } from '../village/village.ts';
import { Classroom } from './classroom.ts';

const open = new WeakMap<Village, Classroom>();

/** The class of a server's main village. Its file is next to the village's, and is created on first use. */
export function classroomOf(village: Village): Classroom {
  const known = open.get(village);
  if (known) return known;
  const classroom = new Classroom(join(dirname(village.file), 'class.sqlite'));
  open.set(village, classroom);
  village.once('close', () => classroom.close());
  return classroom;
}
