import { openPage } from './page';
import { startAddin } from './start';
import { createExcelHost } from './workbook/excel/excel-host';

void openPage({
  createHost: createExcelHost,
  start: startAddin,
  remedy: { text: 'Use Tieline in the browser workbook instead', href: '/workbook' },
});
