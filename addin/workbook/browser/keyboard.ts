import { DISABLE_AUTO_FOCUS_KEY, ILayoutService } from '@univerjs/preset-sheets-core';
import { IContextService, IUniverInstanceService } from '@univerjs/presets';
import { commitCellEdit } from './cell-edit';
import type { PageFrame } from './page-frame';
import type { Spreadsheet } from './univer';

/** With auto-focus on, Univer takes the keyboard whenever it redraws its editor. With it off, it ignores typing. */
function allowAutoFocus({ services }: Spreadsheet, allowed: boolean): void {
  services.get(IContextService).setContextValue(DISABLE_AUTO_FOCUS_KEY, !allowed);
}

export function focusGrid(spreadsheet: Spreadsheet): void {
  const unitId = spreadsheet.api.getActiveWorkbook()?.getId();
  if (!unitId) return;
  allowAutoFocus(spreadsheet, true);
  spreadsheet.services.get(IUniverInstanceService).focusUnit(unitId);
  spreadsheet.services.get(ILayoutService).focus();
}

/** The keyboard stays where the user last put it: in the grid, or in the pane and its dialogs. */
export function shareKeyboard(spreadsheet: Spreadsheet, { grid, pane }: PageFrame): void {
  const follow = ({ target }: Event): void =>
    allowAutoFocus(spreadsheet, target instanceof Node && grid.contains(target));
  window.addEventListener('focusin', follow, { capture: true });
  grid.addEventListener('pointerdown', follow, { capture: true });
  // Whoever types a price and goes straight to Submit means that price.
  pane.addEventListener('pointerdown', () => commitCellEdit(spreadsheet), { capture: true });
  // Excel's key for moving between the grid and a task pane.
  window.addEventListener('keydown', (event) => {
    if (event.key !== 'F6') return;
    event.preventDefault();
    if (grid.contains(document.activeElement)) {
      commitCellEdit(spreadsheet);
      pane.focus();
    } else {
      focusGrid(spreadsheet);
    }
  });
}
