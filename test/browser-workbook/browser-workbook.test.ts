// What only the browser workbook does. One file, so that the page is built once.
import { describe } from 'vitest';
import { functionTests } from './functions';
import { layoutTests } from './layout';
import { useProbePage } from './probe-page';
import { storageTests } from './storage';
import { typingTests } from './typing';

const pages = useProbePage();

describe('typing', () => typingTests(pages));
describe('storage', () => storageTests(pages));
describe('cell functions', () => functionTests(pages));
describe('the page', () => layoutTests(pages));
