import { command } from './data-folder.ts';

export const schemaCommand = command('schema', 'print an API’s schema')
  .option('--plain', 'the plain API, not the Relay one')
  .option('--json', 'the introspection result, not SDL')
  .action(async ({ plain, json }: { plain?: boolean; json?: boolean }) => {
    const { introspectionFromSchema, printSchema } = await import('graphql');
    const schema = plain
      ? (await import('../graphql/plain/schema.ts')).plainSchema
      : (await import('../graphql/schema.ts')).relaySchema;
    console.log(
      json ? JSON.stringify({ data: introspectionFromSchema(schema) }, null, 2) : printSchema(schema),
    );
  });
