import type { Connection } from '../sync/connection';
import type { DateSystem } from '../workbook/workbook';

/** What cell functions may use beyond their arguments. Nothing in it writes or submits. */
export interface FunctionContext {
  connection(): Connection;
  dateSystem(): Promise<DateSystem>;
}
