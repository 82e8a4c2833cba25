import SchemaBuilder from '@pothos/core';
import RelayPlugin from '@pothos/plugin-relay';
import type { PubSub } from 'graphql-yoga';
import type { Database } from '../db/open.ts';

/** What every resolver is given. */
export interface Context {
  db: Database;
  pubSub: PubSub<{ houseChanged: [houseId: number] }>;
}

export const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  DefaultEdgesNullability: false;
}>({
  plugins: [RelayPlugin],
  // A field is never null unless it says `nullable: true`.
  defaultFieldNullability: false,
  relay: { edgesFieldOptions: { nullable: false } },
});

builder.queryType();
builder.mutationType();
builder.subscriptionType();
