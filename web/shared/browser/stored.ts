import { atom, type WritableAtom } from 'nanostores';

const atoms = new Map<string, WritableAtom<string | null>>();

/** A browser may forbid storage, or have no room left. A value then lasts only until the page is reloaded. */
function ignoringErrors<Result>(useStorage: () => Result): Result | null {
  try {
    return useStorage();
  } catch {
    return null;
  }
}

/**
 * Text that is kept in the browser. The key does not include the sandbox, so a learner has the same
 * values in every sandbox. With 'sessionStorage', each tab has its own value.
 */
export function stored(name: string, area: 'localStorage' | 'sessionStorage' = 'localStorage') {
  const key = `pentref.${name}`;
  const existing = atoms.get(key);
  if (existing) return existing;

  const value = atom(ignoringErrors(() => window[area].getItem(key)));
  let isFromOtherTab = false;
  value.listen((text) => {
    if (isFromOtherTab) return;
    ignoringErrors(() => (text === null ? window[area].removeItem(key) : window[area].setItem(key, text)));
  });
  // Follow other tabs, or the next write from this tab would overwrite theirs.
  addEventListener('storage', (event) => {
    if (event.key !== key) return;
    isFromOtherTab = true;
    value.set(event.newValue);
    isFromOtherTab = false;
  });
  atoms.set(key, value);
  return value;
}
