import { describe } from 'vitest';
import { useMarket } from '../support/server';
import { fileTests } from './file';
import { holdTests, SECRET } from './holds';

const market = useMarket({}, { secret: SECRET });

describe('the file', () => fileTests(market));
describe('after a restore', () => holdTests(market));
