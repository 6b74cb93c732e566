import { describe } from 'vitest';
import { useIdentityProvider } from '../../support/identity-provider';
import { useMarket } from '../../support/server';
import { SECRET } from './helpers';
import { identity } from './identity';
import { limits } from './limits';
import { monitoring } from './monitoring';
import { proxy } from './proxy';

const local = useIdentityProvider();
const market = useMarket(
  {},
  { metrics: { host: '127.0.0.1', port: 0 }, privateProviders: local.privateProviders, secret: SECRET },
);

describe('limits', () => limits(market));
describe('logs and metrics', () => monitoring(market));
describe("a company's identity provider", () => identity(market, local));
describe('behind a proxy', () => proxy(market));
