import type { Subject } from '../harness/subject';
import { eventsContract } from './events';
import { formatsContract } from './formats';
import { functionsContract } from './functions';
import { hostContract, sheetsContract } from './sheets';
import { tableContract } from './tables';
import { valuesContract } from './values';

/** What every implementation of `Host` and `Workbook` must do. */
export function workbookContract(subject: () => Subject): void {
  sheetsContract(subject);
  tableContract(subject);
  formatsContract(subject);
  eventsContract(subject);
  functionsContract(subject);
  hostContract(subject);
  valuesContract(subject);
}
