// One file, so that one server serves them all.
import { describe } from 'vitest';
import { useMarket } from '../../support/server';
import { bookingTests } from './booking';
import { debitTests } from './debits';
import { rightTests } from './rights';
import { statementTests } from './statements';

const market = useMarket();

describe('direct debits', () => debitTests(market));
describe('booking', () => bookingTests(market));
describe('statements', () => statementTests(market));
describe('rights', () => rightTests(market));
