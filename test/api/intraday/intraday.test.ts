import { beforeAll, describe } from 'vitest';
import { giveBalanceGroups } from '../../support/nominations';
import { useMarket } from '../../support/server';
import { continuousTests } from './continuous';
import { matchingTests } from './matching';
import { publicPageTests } from './public-page';
import { sessionTests } from './sessions';
import { tsoTests } from './tsos';

const market = useMarket();

beforeAll(async () => {
  await giveBalanceGroups(market);
  for (const direction of ['AT-SI', 'CZ-AT', 'AT-CZ']) {
    await market.operator.call('setCapacity', { body: { direction, mw: [100] } });
  }
});

describe('answered at once', () => continuousTests(market));
describe('in sessions', () => sessionTests(market));
describe('matching', () => matchingTests(market));
describe('the public page', () => publicPageTests(market));
describe('the TSOs', () => tsoTests(market));
