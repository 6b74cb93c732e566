// One file, so that one server serves them all.
import { afterEach, describe, test } from 'vitest';
import { expectResultsToReplay } from '../../support/proofs';
import { useMarket } from '../../support/server';
import { limitTests } from './limits';
import { obstacleTests } from './obstacles';
import { standingTests } from './standing';

const market = useMarket();

afterEach(async () => {
  await market.sql('DELETE FROM "StandingLadder"; DELETE FROM "BidLimit"');
});

describe('standing ladders', () => standingTests(market));
describe('a standing ladder that cannot be placed', () => obstacleTests(market));
describe('limits and past prices', () => limitTests(market));

test('the auditor can replay every result of these', () => expectResultsToReplay(market));
