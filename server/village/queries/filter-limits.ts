import { LimitError } from './budget.ts';

export const FILTER_LIMITS = { depth: 16, conditions: 200 };

/** A condition is any object in a filter: the filter itself, one within it, or a set of operators. */
function sizeOf(value: unknown): { depth: number; conditions: number } {
  if (typeof value !== 'object' || value === null) return { depth: 0, conditions: 0 };
  const own = Array.isArray(value) ? 0 : 1;
  const parts = Object.values(value).map(sizeOf);
  return {
    depth: own + parts.reduce((most, { depth }) => Math.max(most, depth), 0),
    conditions: parts.reduce((sum, { conditions }) => sum + conditions, own),
  };
}

export function checkedFilter<Filter>(input: Filter): Filter {
  const { depth, conditions } = sizeOf(input);
  if (depth > FILTER_LIMITS.depth)
    throw new LimitError(`A filter may be nested at most ${FILTER_LIMITS.depth} deep.`);
  if (conditions > FILTER_LIMITS.conditions) {
    throw new LimitError(
      `A filter may have at most ${FILTER_LIMITS.conditions} conditions, counting each pair of braces as one. For a long list of values, use \`in\`.`,
    );
  }
  return input;
}
