import {
  FormulaCalculationSessionService,
  FormulaCalculationTriggerService,
  SetTriggerFormulaCalculationStartMutation,
} from '@univerjs/preset-sheets-core';
import { CommandType, type FUniver, type Injector, type IUnitRange } from '@univerjs/presets';

/** Univer starts to calculate 10 ms after a change, so a later timer finds it started. */
const START_DELAY_MS = 15;

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Univer calculates late and always. Excel calculates at once, unless it is set to manual. */
export class Calculation {
  isManual = false;
  isStale = false;
  private changes = 0;
  private settledChanges = 0;

  constructor(
    private readonly api: FUniver,
    private readonly injector: Injector,
  ) {
    api.addEvent(api.Event.CommandExecuted, ({ type }) => {
      if (type === CommandType.MUTATION) this.changes++;
    });
  }

  change(mutate: () => void): void {
    if (!this.isManual) {
      mutate();
      return;
    }
    this.isStale = true;
    this.injector.get(FormulaCalculationTriggerService).runWithoutTriggering(mutate);
  }

  /** Without ranges, everything. */
  recalculate(dirtyRanges?: IUnitRange[]): void {
    if (!dirtyRanges) this.isStale = false;
    const params = dirtyRanges ? { dirtyRanges } : { forceCalculation: true };
    this.api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, params, { onlyLocal: true });
  }

  async settled(): Promise<void> {
    const session = this.injector.get(FormulaCalculationSessionService);
    while (this.settledChanges !== this.changes) {
      const changes = this.changes;
      await pause(START_DELAY_MS);
      const { started, completed, stopped, resultEmitted, resultApplied } = session.state;
      const isRunning = started && (!(completed || stopped) || (resultEmitted && !resultApplied));
      if (!isRunning) this.settledChanges = changes;
    }
  }
}
