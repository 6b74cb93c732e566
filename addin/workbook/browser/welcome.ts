import { BooleanNumber, CellValueType, generateRandomId } from '@univerjs/presets';
import type { StyleName } from '../styles';
import { blankSheet } from './sheet-changes';
import { namedStyle } from './sheet-formats';
import type { WorkbookContent } from './workbook-store';

type Line = readonly [StyleName, string];

const signedOut: readonly Line[] = [
  ['title', 'Welcome to Tieline'],
  ['fact', 'Use the Tieline pane to sign in and see the auctions.'],
  ['label', 'This is the Excel add-in without Excel: the same pane, sheets and cell functions.'],
  ['note', 'This sheet is not kept. Your own workbook opens when you sign in.'],
];

const signedIn: readonly Line[] = [
  ['title', 'Your workbook'],
  ['fact', 'Pick an auction in the Tieline pane. Its sheet opens here.'],
  ['label', 'Formulas, pasting, sorting and filters work as in Excel. F6 moves between sheet and pane.'],
  ['note', 'This browser keeps the workbook as you type. No bid counts until you submit it.'],
];

/** What a workbook holds before anyone has worked in it. */
export function welcomeContent(isSignedIn: boolean): WorkbookContent {
  const sheet = blankSheet('Welcome');
  sheet.showGridlines = BooleanNumber.FALSE;
  sheet.columnData = { 0: { w: 32 } };
  (isSignedIn ? signedIn : signedOut).forEach(([style, text], index) => {
    sheet.cellData[index + 1] = { 1: { v: text, t: CellValueType.STRING, s: namedStyle(style) } };
    sheet.rowData[index + 1] = { h: style === 'title' ? 44 : 28, ia: BooleanNumber.FALSE };
  });
  return {
    snapshot: {
      id: generateRandomId(),
      name: 'Tieline',
      sheetOrder: [sheet.id],
      sheets: { [sheet.id]: sheet },
    },
    state: new Map(),
  };
}
