// One file, so that one server serves them all.
import { describe } from 'vitest';
import { useMarket } from '../../support/server';
import { boardTests } from './board';
import { raceTests } from './races';
import { resaleTests } from './resales';
import { transferTests } from './transfers';

const market = useMarket();

describe('transfers', () => transferTests(market));
describe('the notice board', () => boardTests(market));
describe('races', () => raceTests(market));
describe('resales', () => resaleTests(market));
