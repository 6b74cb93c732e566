import { createExcelHost } from '../../../addin/workbook/excel/excel-host';
import { expose } from './expose';

expose(createExcelHost);
