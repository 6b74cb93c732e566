import { useMarket } from '../../support/server';
import { cuttingTests } from './cutting';
import { payingTests } from './paying';

const market = useMarket();

cuttingTests(market);
payingTests(market);
