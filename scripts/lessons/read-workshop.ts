import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Exercise } from '../../server/workshop/exercise.ts';
import type { Block, LessonEntry, Part } from '../../web/teaching/workshop/lesson.ts';
import { pathOf } from './markdown.ts';
import { readLesson } from './read-lesson.ts';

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

  function read(file: string) {
    const inFile = (message: string) => `${relative(root, file)}: ${message}`;
    try {
      return readLesson(root, file, (message) => workshop.warnings.push(inFile(message)));
    } catch (cause) {
      throw new Error(inFile((cause as Error).message), { cause });
    }
  }

  function addLesson(file: string): LessonEntry {
    const { title, summary, blocks, exercises } = read(file);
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
    return { path, title, summary, exercises: listed };
  }

  for (const name of numbered(join(root, 'workshop/lessons'), /^\d+-/)) {
    const folder = join(root, 'workshop/lessons', name);
    const { title, summary } = read(join(folder, 'README.md'));
    const lessons = numbered(folder, /^\d+-.*\.md$/).map((lesson) => addLesson(join(folder, lesson)));
    workshop.parts.push({ number: Number.parseInt(name, 10), title, summary, lessons });
  }
  return workshop;
}
