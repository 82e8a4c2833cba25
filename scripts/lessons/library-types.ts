import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Files } from '../../workshop/runner/files.ts';
import { binOf, root } from '../run.js';

/** What a learner may import. */
const LIBRARIES = [
  '@pothos/core',
  '@pothos/plugin-relay',
  '@testing-library/react',
  'dataloader',
  'graphql',
  'graphql-yoga',
  'react',
  'react/jsx-runtime',
  'react-dom',
  'react-relay',
  'relay-runtime',
];

/** Captures the folder of the package that holds a file. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Yoga's types mention Node's, which are large, and of no use to code that runs in a browser. */
const NODE_TYPES = /node_modules\/(@types\/node|undici-types)\//;

/** Asks TypeScript which declaration files the libraries need. */
function declarationFiles(): string[] {
  const options = ['--ignoreConfig', '--listFilesOnly', '--noLib', '--module', 'preserve'];
  // TypeScript needs some file to start from. This one imports nothing.
  const start = 'workshop/exercises/given/village.ts';
  const listing = execFileSync(
    process.execPath,
    [binOf('typescript', 'tsc'), ...options, '--types', LIBRARIES.join(), start],
    { cwd: root, encoding: 'utf8' },
  );
  return listing.split(/\r?\n/).filter((path) => PACKAGE_FOLDER.test(path) && !NODE_TYPES.test(path));
}

/** The libraries' type declarations and package.json files, by their paths from `/node_modules`. */
export function readLibraryTypes(): Files {
  const declarations = declarationFiles();
  const folders = new Set(declarations.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const manifests = [...folders].map((folder) => `${folder}/package.json`);
  return Object.fromEntries(
    [...declarations, ...manifests].map((path) => [
      path.slice(path.indexOf('/node_modules/')),
      readFileSync(path, 'utf8'),
    ]),
  );
}
