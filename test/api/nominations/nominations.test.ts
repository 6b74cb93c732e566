import { describe } from 'vitest';
import { useMarket } from '../../support/server';
import { dailyOfferTests } from './daily-offer';
import { nominatingTests } from './nominating';
import { rightsTests } from './rights';

// A sweep lapses the rights of all earlier days, so each test delivers in a later year than the one before.
const market = useMarket();

describe('rights', () => rightsTests(market));
describe('nominations', () => nominatingTests(market));
describe('the daily offer', () => dailyOfferTests(market));
