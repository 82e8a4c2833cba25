// The build rewrites new syntax for older browsers, but adds no functions. These are the ones that we
// or our libraries use, and that a browser in scripts/browser-targets.js lacks. Import this first in
// every page and worker.

function polyfill(owner: object, functions: object) {
  for (const [name, value] of Object.entries(functions))
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** Makes an array method that changes a copy, from a function that changes the array itself. */
function onCopy<Args extends unknown[]>(change: (copy: unknown[], ...args: Args) => unknown) {
  return function (this: unknown[], ...args: Args) {
    const copy = [...this];
    change(copy, ...args);
    return copy;
  };
}

// With these four, all of ES2023 is there, and web/tsconfig.json allows nothing newer.
polyfill(Array.prototype, {
  toReversed: onCopy((copy) => copy.reverse()),
  toSorted: onCopy((copy, compare?: () => number) => copy.sort(compare)),
  toSpliced: onCopy((copy, ...args: [number, number]) => copy.splice(...args)),
  with: onCopy((copy, index: number, item: unknown) => copy.splice(index, 1, item)),
});

// A code exercise runs the server's code, which checks names with these.
const LONE_SURROGATE = /\p{Surrogate}/gu;
polyfill(String.prototype, {
  isWellFormed(this: string) {
    return this.search(LONE_SURROGATE) < 0;
  },
  toWellFormed(this: string) {
    return this.replace(LONE_SURROGATE, '\uFFFD');
  },
});

polyfill(AbortSignal, {
  any(signals: AbortSignal[]) {
    const any = new AbortController();
    for (const signal of signals) {
      if (signal.aborted) any.abort(signal.reason);
      signal.addEventListener('abort', () => any.abort(signal.reason), { signal: any.signal });
    }
    return any.signal;
  },
});
