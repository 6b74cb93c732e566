import { useMarket } from '../../support/server';
import { creditTests } from './credits';
import { dailyTests } from './daily';
import { safetyTests } from './safety';
import { seamTests } from './seams';
import { twoOfficeTests } from './two-offices';
import { yearTests } from './years';

// Each run bills all that is due, so the tests keep to the order of their years.
const market = useMarket();

yearTests(market);
creditTests(market);
dailyTests(market);
safetyTests(market);
seamTests(market);
twoOfficeTests(market);
