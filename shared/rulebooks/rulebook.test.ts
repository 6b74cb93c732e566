import { expect, it } from 'vitest';
import { readRulebook } from './catalogue';
import { readDirection, termsFor } from './rulebook';
import { termsSchema } from './terms';
import { usualTerms } from './usual-terms';

it.each([
  ['at-si-2010', 'AT-SI', '09:20'],
  ['at-si-2010', 'SI-AT', '09:15'],
  ['cz-at-2010', 'AT-CZ', '09:45'],
  ['eu-har', 'HU-RS', '09:30'],
])('the daily gate of %s on %s is at %s', (id, direction, time) => {
  expect(termsFor(readRulebook(id), direction, 'daily').gateTime).toBe(time);
});

it('takes any two different areas for a direction of eu-har', () => {
  const rulebook = readRulebook(' EU-HAR ');
  expect(readDirection(rulebook, 'de_lu-dk1')).toBe('DE_LU-DK1');
  for (const text of ['DE-DE', 'DE', 'DE-CH-IT']) {
    expect(() => readDirection(rulebook, text)).toThrow('Name two areas, as in DE-CH');
  }
});

it('refuses terms that the clearing does not define', () => {
  const isDefined = (terms: object) => termsSchema.safeParse({ ...usualTerms, ...terms }).success;
  expect(isDefined({ blockBidsAllowed: true, allOrNothingAllowed: true })).toBe(true);
  expect(isDefined({ blockBidsAllowed: true, marginalRule: 'equal-split' })).toBe(false);
  expect(isDefined({ allOrNothingAllowed: true, marginalRule: 'stop' })).toBe(false);
});
