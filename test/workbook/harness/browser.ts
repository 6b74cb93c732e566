import { createBrowserHost } from '../../../addin/workbook/browser/browser-host';
import { expose } from './expose';

expose(createBrowserHost);
