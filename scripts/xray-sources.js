import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { persistConfig } from '../relay.config.js';
import { root } from './run.js';

const NAME = 'virtual:xray-sources';
const TAG = /\bgraphql`([^`]*)`/g;

/**
 * Each `graphql` tag in a file, by the name that it defines, less the indent of the code around it.
 * @param {string} file
 * @param {string} code
 */
function definitionsIn(file, code) {
  return [...code.matchAll(TAG)].flatMap(({ 1: body = '', index }) => {
    const name = /^\s*(?:fragment|query|mutation|subscription)\s+(\w+)/m.exec(body)?.[1];
    const indent = /^ *(?=\S)/m.exec(body)?.[0] ?? '';
    const text = body.replaceAll(`\n${indent}`, '\n').trim();
    return name ? [[name, { file, line: code.slice(0, index).split('\n').length, text }]] : [];
  });
}

/**
 * The compiler takes all GraphQL text out of the client. This gives it back as one module, which only
 * the X-ray imports.
 * @type {import('vite').Plugin}
 */
export const xraySources = {
  name: 'xray-sources',
  resolveId: (id) => (id === NAME ? `\0${NAME}` : null),
  load(id) {
    if (id !== `\0${NAME}`) return null;
    const read = (/** @type {string} */ file) => {
      this.addWatchFile(join(root, file));
      return readFileSync(join(root, file), 'utf8');
    };
    const definitions = readdirSync(join(root, 'web'), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name) && !/__generated__|\.test\./.test(name))
      .map((name) => `web/${name.replaceAll('\\', '/')}`)
      .sort()
      .flatMap((file) => definitionsIn(file, read(file)));
    return `export const written = ${JSON.stringify(Object.fromEntries(definitions))};
      export const persisted = ${read(persistConfig.file)};`;
  },
};
