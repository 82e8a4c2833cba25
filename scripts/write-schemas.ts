import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { packagePath } from '../db/package-path.ts';
import { plainSchema } from '../server/graphql/plain/schema.ts';
import { relaySchema } from '../server/graphql/schema.ts';

const FILES = { 'schema.graphql': relaySchema, 'server/graphql/plain/schema.graphql': plainSchema };

for (const [name, schema] of Object.entries(FILES)) {
  const path = packagePath(name);
  const text = `# Printed from server/graphql by \`npm run build\`. Change the code there, not this file.\n\n${printSchema(schema)}\n`;
  // An untouched file wakes no watcher.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}
