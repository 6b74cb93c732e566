import { beforeAll } from 'vitest';
import { workbookContract } from './contract';
import { openBrowserWorkbook, useSite, type Subject } from './harness/subject';

const site = useSite('browser');
let subject: Subject;

beforeAll(async () => {
  subject = await openBrowserWorkbook(site);
});

workbookContract(() => subject);
