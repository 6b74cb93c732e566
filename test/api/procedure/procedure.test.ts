// One file, so that one server serves them all.
import { describe, test } from 'vitest';
import { expectResultsToReplay } from '../../support/proofs';
import { useMarket } from '../../support/server';
import { contestTests } from './contests';
import { cutOffTests } from './cut-off';
import { fallbackTests } from './fallback';
import { offerTests } from './offers';
import { outcomeTests } from './outcomes';

const market = useMarket();

describe('offers', () => offerTests(market));
describe('the cut-off', () => cutOffTests(market));
describe('contests', () => contestTests(market));
describe('forms by fax or in an envelope', () => fallbackTests(market));
describe('holding, approving, postponing and cancelling', () => outcomeTests(market));

test('the auditor can replay every result of these', () => expectResultsToReplay(market));
