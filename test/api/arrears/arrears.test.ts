import { describe } from 'vitest';
import { useMarket } from '../../support/server';
import { defaultTests } from './defaults';
import { invoiceTests } from './invoices';

const market = useMarket();

describe('late invoices', () => invoiceTests(market));
describe('defaults', () => defaultTests(market));
