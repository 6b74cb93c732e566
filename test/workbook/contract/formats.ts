import type { FUniver } from '@univerjs/presets';
import type {} from '@univerjs/preset-sheets-data-validation';
import { describe, expect, test } from 'vitest';
import { cellStyles } from '../../../addin/workbook/styles';
import type { Subject } from '../harness/subject';
import { addLadder, addSheet, area, at, block } from './fixtures';

declare const window: { univerAPI: FUniver };

const { input, fault, output, header } = cellStyles;

export function formatsContract(subject: () => Subject): void {
  const fills = (name: string, ...cells: string[]) =>
    Promise.all(cells.map((c) => subject().user.fill(name, c)));

  describe('formats', () => {
    test('a later format wins, and only what it names changes', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addSheet(subject(), {
        blocks: [block('A1', [[1234.5, 2, 3]])],
        formats: [
          { area: area('A1:C1'), style: 'input', numberFormat: '#,##0.00' },
          { area: area('B1'), style: 'output' },
          { area: { ...area('A2'), rows: 0 }, style: 'header' },
        ],
      });
      await workbook.format(id, [
        { area: area('A1'), align: 'center' },
        { area: area('C1'), style: 'note' },
      ]);
      expect(await fills(name, 'A1', 'B1', 'C1', 'A2')).toEqual([input.fill, output.fill, null, null]);
      expect(await user.readText(name, 'A1:C1')).toEqual([['1,234.50', '2.00', '3.00']]);
    });

    test('widths, frozen panes, alignment and choices reach the grid', async () => {
      const { id } = await addLadder(subject());
      await subject().workbook.format(id, [{ area: area('D4:D8'), choices: ['maybe'] }]);
      await subject().workbook.format(id, [{ area: area('D4:D8'), choices: ['yes', 'no'], align: 'center' }]);
      const look = await subject().page.evaluate((sheetId) => {
        const grid = window.univerAPI.getActiveWorkbook()!.getSheetBySheetId(sheetId)!;
        return {
          width: grid.getColumnWidth(3),
          frozen: [grid.getFreeze().ySplit, grid.getFreeze().xSplit],
          align: grid.getRange('D5').getHorizontalAlignment(),
          choices: grid.getRange('D5').getDataValidation()?.rule.formula1?.match(/\w+/g),
        };
      }, id);
      expect(look).toEqual({ width: 160, frozen: [3, 1], align: 'center', choices: ['yes', 'no'] });
    });

    test('fault marks come and go, and leave other styles alone', async () => {
      const { id, name } = await addLadder(subject());
      await subject().workbook.markFaults(id, [area('A3:D8')], [at('B4'), at('C6')]);
      expect(await fills(name, 'B4', 'C6', 'C5')).toEqual([fault.fill, fault.fill, input.fill]);
      await subject().workbook.markFaults(id, [area('A3:D8')], [at('C6'), at('C5')]);
      expect(await fills(name, 'B4', 'C6', 'C5')).toEqual([input.fill, fault.fill, fault.fill]);
      expect(await fills(name, 'A3', 'D4')).toEqual([header.fill, output.fill]);
      expect(await subject().user.readText(name, 'C6')).toEqual([['1.00']]);
    });

    test('a mark that a sort has moved is cleared, also in a hidden row, but not outside the areas', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addLadder(subject());
      await workbook.markFaults(id, [area('A4:C8')], [at('A7'), at('C7')]);
      await user.sort(name, 'C', 'descending');
      await user.filter(name, 'B', ['10']);
      await workbook.markFaults(id, [area('B4:C8')], []);
      expect(await fills(name, 'C4', 'C5', 'C6', 'C7', 'C8')).toEqual(Array(5).fill(input.fill));
      expect(await fills(name, 'A4', 'A5', 'A6', 'A7', 'A8')).toContain(fault.fill);
    });
  });
}
