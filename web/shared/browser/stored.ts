import { type Signal, signal } from '../ui/signal.ts';

const known = new Map<string, Signal<string | null>>();

function read(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    // Some browsers forbid storage.
    return null;
  }
}

function write(key: string, value: string | null) {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    // The value then lasts as long as the tab.
  }
}

/** Some text that outlives a reload. It belongs to the site and not to a sandbox, so it follows a learner into one. */
export function stored(name: string): Signal<string | null> {
  const key = `pentref.${name}`;
  const value = known.get(key) ?? signal(read(key));
  known.set(key, value);
  return {
    ...value,
    set(next) {
      write(key, next);
      value.set(next);
    },
  };
}

// Another tab has written. Without this, the next write from here would undo it.
addEventListener('storage', ({ key, newValue }) => known.get(key ?? '')?.set(newValue));
