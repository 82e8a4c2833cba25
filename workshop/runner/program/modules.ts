import type { Files } from '../engine/types.ts';
import { Mistake } from '../mistake.ts';
import type { LoopGuard } from './loop-guard.ts';

// A small CommonJS loader for a learner's translated files. The worker and the preview's frame both use it.

export type Exports = Record<string, unknown>;
/** What a learner can import, by name. */
export type Packages = Record<string, object>;

/** The function that translated code calls, with its line number, in every loop and function. */
export const GUARD = '__guard';

/** Hidden on the command line, so that nothing passes there that would fail in a browser. */
const NODE_GLOBALS = { process: undefined, Buffer: undefined, global: undefined, setImmediate: undefined };

/** The file that an import means, if it is one of these. */
export function resolveFile(files: Files, importer: string, path: string): string | undefined {
  if (!path.startsWith('./')) return undefined;
  const stem = importer.replace(/[^/]*$/, '') + path.slice(2);
  return [stem, `${stem}.ts`, `${stem}.tsx`].find((name) => Object.hasOwn(files, name));
}

export function missingImport(importer: string, path: string, packages: string[]): string {
  if (path.startsWith('.')) return `${importer} imports ${path}, but this exercise has no such file.`;
  if (path.startsWith('#given/')) return `Only types can be imported from ${path}.`;
  const names = packages.filter((name) => name !== 'react/jsx-runtime').join(', ');
  return `Cannot find module '${path}'. You can import: ${names}.`;
}

/** The first line of the learner's own in a stack trace. */
export function placeIn(stack = ''): string | undefined {
  const [, file, line] = /exercise:\/\/\/([^/:]+):(\d+)/.exec(stack) ?? [];
  return file && `${decodeURI(file)}, line ${line}`;
}

/** Returns a function that gives a file's exports. Each file is run once, when it is first wanted. */
export function moduleLoader(
  modules: Files,
  packages: Packages,
  guard: LoopGuard,
  ownGlobals: object = {},
): (file: string) => Exports {
  const globals = { ...NODE_GLOBALS, ...ownGlobals };
  const loaded = new Map<string, Exports>();

  function requireFrom(importer: string, path: string): Exports {
    if (Object.hasOwn(packages, path)) return { __esModule: true, ...packages[path] };
    const file = resolveFile(modules, importer, path);
    if (!file) throw new Mistake(missingImport(importer, path, Object.keys(packages)));
    return load(file);
  }

  function load(file: string): Exports {
    const known = loaded.get(file);
    if (known) return known;
    const exports: Exports = {};
    loaded.set(file, exports);
    // Two functions, so that the file may declare a name that is also a global's.
    const wrapped = `(${Object.keys(globals)}) => function (exports, require, ${GUARD}) {${modules[file] ?? ''}\n}`;
    try {
      // biome-ignore lint/security/noGlobalEval: running this code is the point, and `new Function` would shift its lines
      const run = globalThis.eval(`${wrapped}\n//# sourceURL=exercise:///${encodeURI(file)}`)(
        ...Object.values(globals),
      );
      run(
        exports,
        (path: string) => requireFrom(file, path),
        (line: number) => guard.pass(file, line),
      );
    } catch (error) {
      loaded.delete(file);
      throw error;
    }
    return exports;
  }
  return load;
}
