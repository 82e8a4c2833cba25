import { introspectionFromSchema, printSchema } from 'graphql';
import { command } from './data-folder.ts';
import { type OutputOptions, outputOption, writerFor } from './files.ts';

export const schemaCommand = command('schema', 'print an API’s schema')
  .option('--plain', 'the plain API, not the Relay one')
  .option('--json', 'the introspection result, not SDL')
  .addOption(outputOption())
  .action(async ({ plain, json, ...options }: OutputOptions & { plain?: boolean; json?: boolean }) => {
    const write = writerFor(options);
    const schema = plain
      ? (await import('../graphql/plain/schema.ts')).plainSchema
      : (await import('../graphql/schema.ts')).relaySchema;
    const text = json
      ? JSON.stringify({ data: introspectionFromSchema(schema) }, null, 2)
      : printSchema(schema);
    await write([`${text}\n`]);
  });
