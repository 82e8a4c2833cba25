/**
 * The limits that are checked before a request runs. The limits on its work are in `Budget`, and those on
 * a filter in `FILTER_LIMITS`. docs/api.md lists them all.
 */
export const LIMITS = {
  bodyBytes: 1_000_000,
  tokens: 10_000,
  definitions: 200,
  /** These four count a fragment each time that it is spread. */
  depth: 60,
  fields: 2000,
  aliases: 100,
  introspectionFields: 400,
  /** How often one field is selected in one place. Validation compares them in pairs. */
  repeats: 50,
  /** These three hold for variables and for values written in the document alike. */
  inputDepth: 40,
  listLength: 1000,
  textLength: 2000,
  subscriptionsPerVillage: 1000,
  subscriptions: 2000,
  /** Those that are in a worker, or waiting for one. */
  slowQueriesPerVillage: 50,
  slowQueries: 500,
};
