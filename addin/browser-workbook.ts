import { openPage } from './page';
import { startAddin } from './start';
import { createBrowserHost } from './workbook/browser/browser-host';

void openPage({
  createHost: createBrowserHost,
  start: startAddin,
  remedy: { text: 'Try again', href: '/workbook' },
});
