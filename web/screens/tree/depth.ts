export const DEEPEST = 30;
const USUAL = 3;

export const DIRECTIONS = ['ancestors', 'descendants'] as const;

/** How many generations an address asks for, each way: `?ancestors=5&descendants=0`. */
export function depthOf(search: URLSearchParams) {
  const read = (name: string) => {
    const text = search.get(name) ?? '';
    return /^\d+$/.test(text) ? Math.min(Number(text), DEEPEST) : USUAL;
  };
  return { ancestors: read('ancestors'), descendants: read('descendants') };
}
