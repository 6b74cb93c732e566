import { expect, test } from 'vitest';
import { privateStorage } from './private-storage';

function storageOf(items: Map<string, string>, longestValue = Infinity) {
  return {
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      if (value.length > longestValue) throw new Error('QuotaExceededError');
      items.set(key, value);
    },
  } as Storage;
}

test('keeps and removes values under its prefix', () => {
  const items = new Map<string, string>();
  const storage = privateStorage(() => storageOf(items), 'p:');
  storage.set('token', 'abc');
  expect([...items]).toEqual([['p:token', 'abc']]);
  expect(storage.get('token')).toBe('abc');
  storage.set('token', null);
  expect(items.size).toBe(0);
});

test('works from memory where storage is blocked', () => {
  const storage = privateStorage(() => {
    throw new Error('SecurityError');
  }, '');
  expect(storage.get('token')).toBeNull();
  storage.set('token', 'abc');
  expect(storage.get('token')).toBe('abc');
  storage.set('token', null);
  expect(storage.get('token')).toBeNull();
});

test('a value that does not fit replaces the old one, also after a reload', () => {
  const items = new Map([['token', 'old']]);
  const storage = privateStorage(() => storageOf(items, 3), '');
  storage.set('token', 'longer');
  expect(storage.get('token')).toBe('longer');
  expect(privateStorage(() => storageOf(items), '').get('token')).toBeNull();
});
