import type { Block, Part } from './lesson.ts';
import { loadSchema } from './schemas.ts';

// Written by scripts/write-lessons.ts. Vite makes each lesson a separate file, loaded on demand.

export const parts = Object.values(
  import.meta.glob<Part[]>('../../../dist/workshop/contents.json', { eager: true, import: 'default' }),
).flat();

const files = import.meta.glob<Block[]>('../../../dist/workshop/lessons/*/*.json', { import: 'default' });

export const lessons = parts.flatMap((part) => part.lessons.map((lesson) => ({ ...lesson, part })));

/** Null if there is no such lesson. */
export async function loadLesson(path: string) {
  const index = lessons.findIndex((lesson) => lesson.path === path);
  const [lesson, load] = [lessons[index], files[`../../../dist/workshop/lessons/${path}.json`]];
  if (!lesson || !load) return null;
  const blocks = await load();
  await Promise.all(blocks.map((block) => 'api' in block && loadSchema(block.api)));
  return { ...lesson, blocks, previous: lessons[index - 1], next: lessons[index + 1] };
}
