import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { type LessonEntry, SHORT_PATHS } from '../../web/teaching/workshop/lesson.ts';
import { fromYaml } from './from-yaml.ts';

export const PATHS_FILE = 'workshop/lessons/paths.yaml';

const rowsShape = z.array(z.strictObject({ minutes: z.int().positive(), lessons: z.array(z.string()) }));
const pathsShape = z.partialRecord(z.enum(SHORT_PATHS), rowsShape);

export function readShortPaths(root: string): z.infer<typeof pathsShape> {
  const file = join(root, PATHS_FILE);
  return existsSync(file) ? fromYaml(readFileSync(file, 'utf8'), pathsShape) : {};
}

/** A path as a Markdown table, for docs/teaching.md. */
export function timetable(rows: z.infer<typeof rowsShape>, lessons: LessonEntry[]): string {
  const lines = ['| time | lessons | exercises |', '| --- | --- | --- |'];
  let minutes = 0;
  const time = () => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  for (const row of rows) {
    const taught = lessons.filter(({ path }) => row.lessons.includes(path));
    const titles = taught.map(({ title }) => title).join('; ');
    const count = taught.flatMap(({ exercises }) => exercises).length;
    lines.push(`| ${time()} | ${titles || '_break_'} | ${count || '-'} |`);
    minutes += row.minutes;
  }
  return [...lines, `| ${time()} | _end_ | - |`].join('\n');
}
