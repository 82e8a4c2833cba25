import { computed } from 'nanostores';
import { stored } from '../../../shared/browser/stored.ts';

/** A value kept in the browser as JSON. Anything there that `isValid` refuses is read as `fallback`. */
export function storedJson<Value>(name: string, fallback: Value, isValid: (value: unknown) => boolean) {
  const text = stored(name);

  function parse(json: string | null): Value {
    try {
      const value = JSON.parse(json ?? '');
      return isValid(value) ? value : fallback;
    } catch {
      return fallback;
    }
  }

  const store = computed(text, parse);
  return { store, get: () => store.get(), set: (value: Value) => text.set(JSON.stringify(value)) };
}
