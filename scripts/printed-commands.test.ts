import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './run.js';

const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const NOT_IN_EVERY_SHELL = {
  'Windows PowerShell re-encodes what goes through a pipe': /\|/,
  'cmd keeps single quotes': /'/,
  'cmd and zsh pass a comment on as arguments': /(^| )#/,
  'only sh continues a line with a backslash': /\\$/,
  'PowerShell can swallow a bare --': / -- /,
  'Windows PowerShell has no &&': /&&/,
  'not every system has this program': /^(?!(npm|npx|node|pentref|git|cd) )/,
};

/** The commands in a text that would fail on some npm, Node or shell that we support. */
function faultsIn(text) {
  const faults = [];
  for (const [command, script, rest] of text.matchAll(/\bnpm (?:run ([\w:-]+)|start|test)\b([^`'"#|\n]*)/g)) {
    if (script && !scripts[script]) faults.push(`${command}: there is no such script`);
    if (/ -/.test(rest.split(/ --(?: |$)/)[0]))
      faults.push(`${command}: npm 12 refuses an option before "--"`);
  }
  for (const [command] of text.matchAll(/\bnpx (tsx|vitest|playwright)\b/g))
    faults.push(`${command}: it would run on the user's own Node, which may be too old`);
  for (const [command] of text.matchAll(/\b[A-Z_]+=('.*'|\S+) (npm|npx|node|pentref)\b/g))
    faults.push(`${command}: PowerShell cannot set a variable in this way`);
  for (const [command] of text.matchAll(/\bpentref(\.js)? (export|generate|schema)\b[^`\n]* > /g))
    faults.push(`${command}: PowerShell would change the encoding`);
  // The steps for restoring a backup are also given in words.
  for (const [, block] of text
    .replace(/^### Restoring.*?^## /ms, '')
    .matchAll(/^```(?:sh|bash)\n(.*?)\n```/gms))
    for (const line of block.split('\n').filter(Boolean))
      for (const [fault, pattern] of Object.entries(NOT_IN_EVERY_SHELL))
        if (pattern.test(line)) faults.push(`${line}: ${fault}`);
  return faults;
}

test.each([
  'npm run exercise lists --hint',
  'npm start --port 1',
  'npm run nothing',
  'npx tsx bench/run.ts',
  "PORT='1' npm start",
  'pentref export > village.json',
])('`%s` is found to be a fault', (command) => {
  expect(faultsIn(`Run \`${command}\`, or \`npm run exercise -- lists --hint\`.`)).toHaveLength(1);
});

test.each(['npm start # serves', "pentref query '{ villageName }'", 'cat village.json'])(
  'a block with `%s` is found to be a fault',
  (command) => {
    expect(faultsIn(`\`\`\`sh\n${command}\nnpm run class\n\`\`\``)).toHaveLength(1);
  },
);

test('every command in the docs, lessons and messages works on each npm, Node and shell', () => {
  const files = ['docs', 'workshop', 'server', 'web', 'scripts', 'bench']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((file) => /\.(md|txt|tsx?|js)$/.test(file) && !/\.test\.|__generated__/.test(file));
  const faults = ['README.md', ...files].flatMap((file) =>
    faultsIn(readFileSync(join(root, file), 'utf8')).map((fault) => `${file}: ${fault}`),
  );
  expect(faults).toEqual([]);
});
