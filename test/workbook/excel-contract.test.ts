import { afterEach, beforeAll, expect } from 'vitest';
import { workbookContract } from './contract';
import { openExcel, useSite, type ExcelSubject } from './harness/subject';

const site = useSite('excel');
let excel: ExcelSubject;

beforeAll(async () => {
  excel = await openExcel(site);
});

afterEach(async () => {
  expect(await excel.problems()).toEqual([]);
  const sizes = (await excel.batches()).flatMap(({ requestBytes, responseBytes }) => [
    requestBytes,
    responseBytes,
  ]);
  expect(Math.max(...sizes)).toBeLessThan(5_000_000);
});

workbookContract(() => excel);
