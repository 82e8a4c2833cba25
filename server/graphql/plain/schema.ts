// Each of these adds its types and fields to the builder.
import './mutations.ts';
import './queries.ts';
import './village.ts';
import { builder } from './builder.ts';

/** The API at `/plain/graphql`: GraphQL without Relay's conventions, for a first lesson. */
export const plainSchema = builder.toSchema({ sortSchema: false });
