import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/**
 * Yoga's offline GraphiQL is one 9 MB page, which a browser would fetch again for every `?query=`
 * link. This takes it apart into files that are cached, for the small page in web/teaching/graphiql.
 */
export async function copyGraphiql() {
  const parts = await import(
    new URL('graphiql.js', import.meta.resolve('@graphql-yoga/render-graphiql')).href
  );
  const files = {
    'graphiql.js': parts.js,
    'graphiql.css': parts.css,
    'editorWorkerService.js': parts.editorWorkerService,
    'json.js': parts.jsonWorker,
    'graphql.js': parts.graphqlWorker,
  };
  const folder = join(root, 'dist/public/graphiql');
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
