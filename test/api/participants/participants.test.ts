import { beforeAll, describe } from 'vitest';
import { useMarket } from '../../support/server';
import { admissionTests } from './admission';
import { conditionOfUseTests } from './conditions-of-use';
import { coverTests } from './cover';
import { exclusionTests } from './exclusion';
import { guaranteeTests } from './guarantees';

// The clock starts on Monday 11 January 2027, at 11:00 CET, an hour before the gates.
const market = useMarket();

// Some tests move the clock past the end of a session.
beforeAll(async () => {
  const { general } = market.server.context.databases;
  await general.session.updateMany({ data: { expiresAt: new Date('2030-01-01') } });
});

describe('admission', () => admissionTests(market));
describe('exclusion and deregistration', () => exclusionTests(market));
describe('partnerships and balance groups', () => conditionOfUseTests(market));
describe('cover', () => coverTests(market));
describe('guarantees', () => guaranteeTests(market));
