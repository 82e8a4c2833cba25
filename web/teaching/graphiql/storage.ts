/** Each endpoint has its own tabs and history, because the queries for one do not run on the other. */
export function storageFor(endpoint: string) {
  const scoped = (key: string) => `${endpoint} ${key}`;
  const storedKeys = () => Object.keys(localStorage).filter((key) => key.startsWith(scoped('')));
  return {
    getItem: (key: string) => localStorage.getItem(scoped(key)),
    setItem: (key: string, value: string) => localStorage.setItem(scoped(key), value),
    removeItem: (key: string) => localStorage.removeItem(scoped(key)),
    clear() {
      for (const key of storedKeys()) localStorage.removeItem(key);
    },
    get length() {
      return storedKeys().length;
    },
  };
}
