import { CommandType, ICommandService, type IDisposable } from '@univerjs/presets';
import type { Spreadsheet } from './univer';

export interface Change {
  readonly unitId: string;
  /** A formula's result, as opposed to something that was entered. */
  readonly calculated: boolean;
}

/** Every change to a workbook's content is a mutation that names the workbook. */
export function onChange({ services }: Spreadsheet, listener: (change: Change) => void): IDisposable {
  return services.get(ICommandService).onCommandExecuted(({ type, id, params }, options) => {
    if (type !== CommandType.MUTATION || !params || !('unitId' in params)) return;
    // The cell editor is a document of its own, and the formula engine keeps its books in mutations too.
    if (id.startsWith('doc.') || (id.startsWith('formula.') && !id.includes('defined-name'))) return;
    listener({ unitId: String(params.unitId), calculated: options?.fromFormula === true });
  });
}
