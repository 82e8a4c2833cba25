export const MAX_DEPTH = 30;
const DEFAULT_DEPTH = 3;

export const DIRECTIONS = ['ancestors', 'descendants'] as const;

/** How many generations the URL asks for, in each direction: `?ancestors=5&descendants=0`. */
export function depthOf(search: URLSearchParams) {
  const read = (name: string) => {
    const text = search.get(name) ?? '';
    return /^\d+$/.test(text) ? Math.min(Number(text), MAX_DEPTH) : DEFAULT_DEPTH;
  };
  return { ancestors: read('ancestors'), descendants: read('descendants') };
}
