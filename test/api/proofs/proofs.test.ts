// One file, so that one server serves them all.
import { describe } from 'vitest';
import { useMarket } from '../../support/server';
import { honestTests } from './honest';
import { keyTests } from './keys';
import { tamperingTests } from './tampering';

const market = useMarket();

describe('an honest result', () => honestTests(market));
describe('a result that was tampered with', () => tamperingTests(market));
// Last, since they leave the keys encrypted.
describe('keys', () => keyTests(market));
