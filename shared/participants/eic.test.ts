import { expect, test } from 'vitest';
import { eicCheckCharacter, isPartyEic } from './eic';

test.each(['10YAT-APG------L', '10YDE-VE-------2', '10Y1001A1001A51S', '10XAT-APG------Z'])(
  'the published code %s has its check character',
  (code) => expect(eicCheckCharacter(code.slice(0, 15))).toBe(code.at(-1)),
);

test.each([
  ['10XAT-APG------Z', true],
  ['10XAT-AGP------Z', false],
  ['10YAT-APG------L', false],
  ['10xat-apg------z', false],
  ['10XAT-APG-----Z', false],
])("%s is a party's code: %s", (code, expected) => expect(isPartyEic(code)).toBe(expected));
