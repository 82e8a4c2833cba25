import { execute, getOperationAST, parse } from 'graphql';
import type { Operation } from '../../../server/graphql/ask.ts';
import { relaySchema } from '../../../server/graphql/schema.ts';
import { loadNode } from '../../../server/village/nodes.ts';
import type { Village } from '../../../server/village/village.ts';

export const isSubscription = (query: string) => getOperationAST(parse(query))?.operation === 'subscription';

/**
 * What `villageChanged` sends for the village's latest event. A server makes each message in the same way: it
 * executes the subscription with the event as its root value.
 */
export async function latestMessage(village: Village, { query, variables }: Operation): Promise<unknown> {
  const contextValue = village.context('clerk');
  const id = village.connection.sqlite.prepare<[], number>('select max(id) from events').pluck().get();
  const result = await execute({
    schema: relaySchema,
    document: parse(query),
    variableValues: variables,
    contextValue,
    rootValue: loadNode(contextValue.reader, 'Event', id ?? 0),
  });
  return JSON.parse(JSON.stringify(result));
}
