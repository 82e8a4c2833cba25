import { posix } from 'node:path';
import { type BuildFailure, build, formatMessages, type Plugin, transform } from 'esbuild';
import relay from 'vite-plugin-relay';
import { packagePath } from '../../db/package-path.ts';
import type { Files } from './files.ts';
import { Mistake } from './mistake.ts';

/** An exercise's files as one CommonJS module, which exports each under its file name. */
export interface Bundle {
  code: string;
  map: string;
  /** The packages that it requires. */
  packages: string[];
}

const NAMESPACE = 'exercise';
export const withoutNamespace = (text: string) => text.replaceAll(`${NAMESPACE}:`, '');

// The explorer's own plugin, which swaps each graphql`…` for an import of its artifact.
const relayPlugin = relay as unknown as {
  transform(code: string, name: string): { code: string; map: object } | undefined;
};

async function explained<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    // A plugin's error would point into the JavaScript made from a file, which the learner has never seen.
    if (errors[0]?.pluginName) throw new Mistake(errors[0].text.split('\n')[0]);
    const [message = ''] = await formatMessages(errors.slice(0, 1), { kind: 'error' });
    throw new Mistake(
      withoutNamespace(message)
        .replace(/^.*?\[ERROR\] /, 'This cannot be run: ')
        .trim(),
    );
  }
}

const toJavaScript = (name: string, text: string) =>
  transform(text, {
    loader: name.endsWith('x') ? 'tsx' : 'ts',
    jsx: 'automatic',
    sourcefile: name,
    sourcemap: 'inline',
  });

/** Asked first, because the Relay compiler makes a poor job of explaining broken TypeScript. */
export async function checkSyntax(files: Files): Promise<void> {
  for (const [name, text] of Object.entries(files)) await explained(toJavaScript(name, text));
}

/** Lets `exercise:Name.tsx`, and the imports in it, be found among `files`. */
export function sourcesFrom(files: Files): Plugin {
  return {
    name: NAMESPACE,
    setup(bundler) {
      bundler.onResolve({ filter: /^exercise:/ }, ({ path }) => ({
        path: withoutNamespace(path),
        namespace: NAMESPACE,
      }));
      bundler.onResolve({ filter: /^\./, namespace: NAMESPACE }, ({ path, importer }) => {
        const stem = posix.join(posix.dirname(importer), path);
        const found = [stem, `${stem}.ts`, `${stem}.tsx`].find((name) => name in files);
        if (found) return { path: found, namespace: NAMESPACE };
        return { errors: [{ text: `${importer} imports ${path}, but this exercise has no such file.` }] };
      });
      bundler.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => {
        const { code } = await toJavaScript(path, files[path] ?? '');
        const swapped = relayPlugin.transform(code, path);
        const map = swapped && Buffer.from(JSON.stringify(swapped.map)).toString('base64');
        const contents = swapped
          ? `${swapped.code}\n//# sourceMappingURL=data:application/json;base64,${map}`
          : code;
        return { contents, resolveDir: packagePath() };
      });
    },
  };
}

export async function bundle(files: Files): Promise<Bundle> {
  const contents = Object.keys(files)
    .filter((name) => !name.includes('/'))
    .map((name) => `export * as ${JSON.stringify(name)} from ${JSON.stringify(`${NAMESPACE}:${name}`)};`)
    .join('\n');
  const { outputFiles, metafile } = await explained(
    build({
      stdin: { contents },
      plugins: [sourcesFrom(files)],
      bundle: true,
      packages: 'external',
      format: 'cjs',
      platform: 'node',
      outfile: 'bundle.cjs',
      sourcemap: 'external',
      metafile: true,
      write: false,
      logLevel: 'silent',
    }),
  );
  const output = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  const imports = Object.values(metafile.outputs).flatMap((each) => each.imports);
  return { code: output('.cjs'), map: output('.map'), packages: imports.map(({ path }) => path) };
}
