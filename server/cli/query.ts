import { existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InvalidArgumentError } from 'commander';
import { InputError } from '../village/input-error.ts';
import { command, type DataOption, openVillage, withVillage } from './data-folder.ts';
import { decodeText, readTextFile } from './files.ts';

interface Options extends DataOption {
  plain?: boolean;
  operation?: string;
  variables?: Record<string, unknown>;
}

/** Shells disagree on how to quote JSON, so it may come from a file. */
function parseVariables(argument: string): Record<string, unknown> {
  try {
    const variables = JSON.parse(existsSync(argument) ? readTextFile(argument) : argument);
    if (variables?.constructor === Object) return variables;
  } catch {
    // The message below says more than the parser's would.
  }
  throw new InvalidArgumentError(
    'Variables are a JSON object, such as {"name": "Nia"}, or a file that holds one.',
  );
}

/** Every operation has a brace in it, which tells it from a file's name. */
async function readDocument(argument: string): Promise<string> {
  if (argument === '-') return decodeText(await buffer(process.stdin));
  return argument.includes('{') ? argument : readTextFile(argument, ' It is not GraphQL either.');
}

export const queryCommand = command('query', 'run a query or a mutation, with no server')
  .argument('<document>', 'the GraphQL itself, a file that holds it, or - for standard input')
  .option('--plain', 'use the plain API, not the Relay one')
  .option('--variables <json>', 'the operation’s variables: JSON, or a file that holds it', parseVariables)
  .option('--operation <name>', 'which operation to run, if the document has several')
  .action(async (document: string, { data, plain, variables, operation }: Options) => {
    const { ask } = await import('../graphql/ask.ts');
    const request = { query: await readDocument(document), variables, operationName: operation };
    await withVillage(openVillage(data), async (village) => {
      const result = await ask(
        plain ? 'plain' : 'relay',
        { village, viewer: 'clerk', people: village.headcount },
        request,
      );
      console.log(JSON.stringify(result, null, 2));
      if (result.errors) throw new InputError(result.errors.map((error) => error.message).join('\n'));
    });
  });
