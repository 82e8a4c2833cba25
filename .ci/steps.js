import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';

// Follows the steps of a guide that is written in Markdown, as its reader would.

/** A guide's code blocks, but for quotes. Each is for the file that was last named after the word "in". */
export function stepsIn(markdown) {
  let file;
  return marked.lexer(markdown).flatMap(({ type, text, lang }) => {
    if (type === 'paragraph') file = /\bin\s+`([\w/.-]+\.tsx?)`/.exec(text)?.[1];
    return type === 'code' && lang !== 'quote' ? [{ file, lang, text }] : [];
  });
}

export function sidesOf(diff) {
  const without = (sign) => {
    const kept = diff.split('\n').filter((line) => !line.startsWith(sign));
    return `\n${kept.map((line) => line.slice(1)).join('\n')}\n`;
  };
  return { before: without('+'), after: without('-') };
}

/** Ways to read, edit and run the project in a folder. */
export function projectIn(folder, env = process.env) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');

  function write(file, text) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }

  /** Runs commands until one fails, and returns its output. */
  function failureOf(...commands) {
    for (const command of commands) {
      const { status, stdout, stderr } = spawnSync(command, { cwd: folder, env, shell: true });
      if (status !== 0) return `${command}\n${stdout}${stderr}`;
    }
    return null;
  }

  function run(...commands) {
    const failure = failureOf(...commands);
    if (failure) assert.fail(failure);
  }

  function replaceOnce(file, before, after) {
    const parts = read(file).split(before);
    assert.equal(parts.length, 2, `${file} should have these lines exactly once:${before}`);
    write(file, parts.join(after));
  }

  function follow(steps) {
    for (const { file, lang, text } of steps) {
      if (lang === 'sh') run(...text.split('\n'));
      else if (lang === 'diff') replaceOnce(file, sidesOf(text).before, sidesOf(text).after);
      else {
        assert.ok(!existsSync(join(folder, file)), `${file} should be a new file`);
        write(file, `${text}\n`);
      }
    }
  }

  return { read, failureOf, run, replaceOnce, follow };
}
