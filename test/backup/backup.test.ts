import { describe } from 'vitest';
import { useMarket } from '../support/server';
import { fileTests } from './file';
import { holdTests, SECRET } from './holds';
import { paneTests } from './pane';

const market = useMarket({}, { secret: SECRET });

describe('the file', () => fileTests(market));
describe('after a restore', () => holdTests(market));
describe('in the pane', () => paneTests(market));
