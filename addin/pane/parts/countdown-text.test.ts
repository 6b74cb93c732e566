import { expect, test } from 'vitest';
import { countdownText } from './countdown-text';

test.each([
  [-5, '00:00:00'],
  [59_999, '00:00:59'],
  [3_600_000, '01:00:00'],
  [86_399_000, '23:59:59'],
  [183_845_000, '2 d 03:04:05'],
])('%i ms read as %s', (leftMs, text) => {
  expect(countdownText(leftMs)).toBe(text);
});
