import type { Block, LessonEntry, Part } from './lesson.ts';
import { loadSchema } from './schemas.ts';

// Written by scripts/write-lessons.ts. Vite makes each lesson a separate file, loaded on demand.

export const parts = Object.values(
  import.meta.glob<Part[]>('../../../dist/workshop/contents.json', { eager: true, import: 'default' }),
).flat();

const files = import.meta.glob<Block[]>('../../../dist/workshop/lessons/*/*.json', { import: 'default' });

export const lessons = parts.flatMap((part) => part.lessons.map((lesson) => ({ ...lesson, part })));

/** The parts with only the lessons that pass the test. A part that has none is left out. */
export const partsWith = (test: (lesson: LessonEntry) => boolean) =>
  parts
    .map((part) => ({ ...part, lessons: part.lessons.filter(test) }))
    .filter(({ lessons }) => lessons.length > 0);

/** Null if there is no such lesson. */
export async function loadLesson(path: string) {
  const index = lessons.findIndex((lesson) => lesson.path === path);
  const [lesson, load] = [lessons[index], files[`../../../dist/workshop/lessons/${path}.json`]];
  if (!lesson || !load) return null;
  const blocks = await load();
  await Promise.all(blocks.map((block) => 'api' in block && loadSchema(block.api)));
  return { ...lesson, blocks, earlier: lessons.slice(0, index), later: lessons.slice(index + 1) };
}
