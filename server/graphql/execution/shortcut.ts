import type { Context } from '../../village/village.ts';
import type { Variables } from './compile.ts';
import type { CompiledQueries } from './compiled.ts';
import { persistedQuery } from './persisted.ts';
import { checkInput } from './requests.ts';
import { withinSlice } from './time-slice.ts';

// Yoga takes longer to pass a request through its plugins than a small query takes to run. So a query that
// Yoga has already validated and compiled is run straight from its text. Anything else goes to Yoga, and
// so does any query that gives an error.

const PARAMS = new Set(['query', 'documentId', 'operationName', 'variables']);

function prepare(compiledQueries: CompiledQueries, params: Record<string, unknown>) {
  const { query, documentId, operationName } = params;
  const variables = params.variables ?? {};
  const text = typeof documentId === 'string' ? persistedQuery(documentId) : query;
  const isPlain =
    Object.keys(params).every((name) => PARAMS.has(name)) && 'query' in params !== 'documentId' in params;
  if (!isPlain || typeof text !== 'string' || Object.getPrototypeOf(variables) !== Object.prototype)
    return undefined;
  checkInput(variables);
  return compiledQueries.prepareText(text, operationName, variables as Variables);
}

/** The answer as JSON, if there is a quick one. `isSlow` saves Yoga from trying it on this thread again. */
export async function tryShortcut(
  compiledQueries: CompiledQueries,
  params: Record<string, unknown>,
  createContext: () => Context,
): Promise<{ json?: string; isSlow?: boolean }> {
  try {
    const run = prepare(compiledQueries, params);
    if (!run) return {};
    const context = createContext();
    const { reader } = context;
    const result = await withinSlice((budget) => {
      reader.budget = budget;
      return reader.snapshot(() => run(context));
    });
    if (!result) return { isSlow: true };
    return result.errors || reader.budget?.overrun ? {} : { json: JSON.stringify(result) };
  } catch {
    // Yoga will meet the same error, and report it.
    return {};
  }
}
