import type { GraphiQLProps } from 'graphiql';

/** GraphiQL would put queries, variables and history in localStorage. Those hold patient data, so they stay in memory. */
export function forgetfulStorage(): GraphiQLProps['storage'] {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
    get length() {
      return items.size;
    },
  };
}
