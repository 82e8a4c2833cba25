import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Exercise } from '../../server/workshop/exercise.ts';
import {
  type Block,
  type LessonEntry,
  type Part,
  SHORT_PATHS,
  type ShortPath,
} from '../../web/teaching/workshop/lesson.ts';
import { pathOf } from './markdown.ts';
import { readLesson } from './read-lesson.ts';
import { PATHS_FILE, readShortPaths } from './short-paths.ts';

export interface Workshop {
  parts: Part[];
  /** Each lesson's blocks, by its path. */
  lessons: Map<string, Block[]>;
  exercises: Exercise[];
  /** Quotes and links that lead nowhere. */
  warnings: string[];
}

const numbered = (folder: string, pattern: RegExp) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

/** Every lesson of the project at `root`. */
export function readWorkshop(root: string): Workshop {
  const workshop: Workshop = { parts: [], lessons: new Map(), exercises: [], warnings: [] };
  const timetables = readShortPaths(root);
  const lessonsOn = (name: ShortPath) => timetables[name]?.flatMap((row) => row.lessons) ?? [];

  function read(file: string) {
    const inFile = (message: string) => `${relative(root, file)}: ${message}`;
    try {
      return readLesson(root, file, (message) => workshop.warnings.push(inFile(message)));
    } catch (cause) {
      throw new Error(inFile((cause as Error).message), { cause });
    }
  }

  function addLesson(file: string): LessonEntry {
    const { title, isOptional, summary, blocks, exercises } = read(file);
    const path = pathOf(file);
    if (workshop.lessons.has(path)) throw new Error(`Two lessons would be at /workshop/${path}.`);
    workshop.lessons.set(path, blocks);
    for (const exercise of exercises) {
      if (workshop.exercises.some(({ name }) => name === exercise.name))
        throw new Error(`Two exercises are named ${exercise.name}.`);
      workshop.exercises.push(exercise);
    }
    const listed = blocks
      .filter((block) => 'name' in block)
      .map(({ kind, name, title }) => ({ kind, name, title }));
    const shortPaths = SHORT_PATHS.filter((name) => lessonsOn(name).includes(path));
    return { path, title, isOptional, shortPaths, summary, exercises: listed };
  }

  for (const name of numbered(join(root, 'workshop/lessons'), /^\d+-/)) {
    const folder = join(root, 'workshop/lessons', name);
    const { title, summary } = read(join(folder, 'README.md'));
    const lessons = numbered(folder, /^\d+-.*\.md$/).map((lesson) => addLesson(join(folder, lesson)));
    workshop.parts.push({ number: Number.parseInt(name, 10), title, summary, lessons });
  }
  const order = [...workshop.lessons.keys()];
  for (const name of SHORT_PATHS) {
    lessonsOn(name).forEach((path, i, all) => {
      if (!order.includes(path)) workshop.warnings.push(`${PATHS_FILE}: There is no lesson ${path}.`);
      else if (order.indexOf(path) <= order.indexOf(all[i - 1] ?? ''))
        workshop.warnings.push(`${PATHS_FILE}: ${path} is out of order in ${name}.`);
    });
  }
  return workshop;
}
