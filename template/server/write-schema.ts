import { writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { schema } from './schema.ts';

// The Relay compiler checks each `graphql` tag against this file.
writeFileSync('schema.graphql', `${printSchema(schema)}\n`);
