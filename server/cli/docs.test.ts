import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';

const NOT_PORTABLE = {
  'NAME=value': /^\w+=/,
  'a redirect or a pipe, which Windows PowerShell re-encodes': /[<>|]/,
  'single quotes, which cmd keeps': /'/,
  'a comment, which cmd and zsh pass on as arguments': /(^| )#/,
  'a continued line': /\\$/,
  'a bare --, which PowerShell can swallow': / -- /,
  '&&, which Windows PowerShell lacks': /&&/,
  'a program that not every system has': /^(?!(npm|npx|node|pentref|git|cd) )/,
};

test('the commands in the docs and lessons work in sh, cmd and PowerShell alike', () => {
  const commands = globSync(['*.md', '{docs,workshop}/**/*.md'], { cwd: packagePath() }).flatMap((file) => {
    // The steps for restoring a backup are also given in words.
    const text = readFileSync(packagePath(file), 'utf8').replace(/^### Restoring.*?^## /ms, '');
    const blocks = [...text.matchAll(/^```(?:sh|bash|shell)\n(.*?)\n```/gms)];
    return blocks.flatMap(([, block]) => block.split('\n').filter(Boolean));
  });
  expect(commands).toContain('npm run class');
  const faults = Object.entries(NOT_PORTABLE).flatMap(([fault, pattern]) =>
    commands.filter((command) => pattern.test(command)).map((command) => `${command}: ${fault}`),
  );
  expect(faults).toEqual([]);
});
