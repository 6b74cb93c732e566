import {
  FormulaCalculationSessionService,
  SetTriggerFormulaCalculationStartMutation,
  type IFormulaDirtyData,
} from '@univerjs/preset-sheets-core';
import type { Spreadsheet } from './univer';

function nextRun({ api, services }: Spreadsheet, dirty: Partial<IFormulaDirtyData>): Promise<void> {
  const session = services.get(FormulaCalculationSessionService);
  const lastRun = session.state.id;
  return new Promise((resolve) => {
    // Not a command listener: when one removes itself, Univer skips the next.
    const subscription = session.state$.subscribe(({ id }) => {
      if (id === lastRun) return;
      subscription.unsubscribe();
      resolve();
    });
    api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, { onlyLocal: true });
  });
}

/**
 * Resolves when all changes so far, and the cells named, have been calculated. It asks for a run of its own,
 * which takes up whatever is waiting: Univer's own wait only guesses, by a timer, whether a run is coming.
 */
export async function calculated(
  spreadsheet: Spreadsheet,
  dirty: Partial<IFormulaDirtyData> = {},
): Promise<void> {
  const session = spreadsheet.services.get(FormulaCalculationSessionService);
  await nextRun(spreadsheet, dirty);
  await session.waitForLatestApplied();
  // A later edit stops a run, and Univer passes its work on to the next.
  if (session.state.stopped) await calculated(spreadsheet);
}
