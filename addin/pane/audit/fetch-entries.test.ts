import { expect, test, vi } from 'vitest';
import { fetchEntries } from './fetch-entries';

const ALL = { firstDay: '', lastDay: '', auctionId: '' };

test('it asks for whole Central European days, and follows the pages with progress', async () => {
  const call = vi
    .fn()
    .mockResolvedValueOnce({ entries: ['c'], total: 4, nextCursor: 'next' })
    .mockResolvedValueOnce({ entries: ['b', 'a'], total: null, nextCursor: null });
  const onProgress = vi.fn();
  const selection = { ...ALL, firstDay: '2027-03-28', lastDay: '2027-03-28' };
  expect(await fetchEntries(call, selection, onProgress)).toEqual(['c', 'b', 'a']);
  expect(call).toHaveBeenLastCalledWith('listAuditEntries', {
    query: {
      from: '2027-03-27T23:00:00.000Z',
      before: '2027-03-28T22:00:00.000Z',
      limit: 1000,
      cursor: 'next',
    },
  });
  expect(onProgress.mock.calls).toEqual([[0.25]]);
});

test('too many entries are refused after one page', async () => {
  const call = vi.fn().mockResolvedValue({ entries: [], total: 20_001, nextCursor: 'next' });
  await expect(fetchEntries(call, ALL, vi.fn())).rejects.toThrow(
    '20,001 entries match, and a sheet takes 20,000',
  );
  expect(call).toHaveBeenCalledOnce();
});

test.each([
  [{ firstDay: '2027-02-30' }, 'firstDay'],
  [{ firstDay: '2027-03-02', lastDay: '2027-03-01' }, 'lastDay'],
])('%j is refused at its field', async (days, field) => {
  await expect(fetchEntries(vi.fn(), { ...ALL, ...days }, vi.fn())).rejects.toMatchObject({ field });
});
