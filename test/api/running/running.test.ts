import { describe } from 'vitest';
import { useMarket } from '../../support/server';
import { limits } from './limits';
import { monitoring } from './monitoring';
import { proxy } from './proxy';

const market = useMarket({}, { metrics: { host: '127.0.0.1', port: 0 } });

describe('limits', () => limits(market));
describe('logs and metrics', () => monitoring(market));
describe('behind a proxy', () => proxy(market));
