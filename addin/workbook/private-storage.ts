import type { PrivateStorage } from './host';

/**
 * `open` is a function because merely reading `window.localStorage` throws where storage is blocked.
 * Memory holds only what the storage refused, so that a change made in another tab is seen.
 */
export function privateStorage(open: () => Storage, prefix: string): PrivateStorage {
  const refused = new Map<string, string | null>();
  return {
    get(key) {
      if (refused.has(key)) return refused.get(key) ?? null;
      try {
        return open().getItem(prefix + key);
      } catch {
        return null;
      }
    },
    set(key, value) {
      try {
        // Removed first, so that a full storage cannot bring the old value back after a reload.
        open().removeItem(prefix + key);
        if (value !== null) open().setItem(prefix + key, value);
        refused.delete(key);
      } catch {
        refused.set(key, value);
      }
    },
  };
}
