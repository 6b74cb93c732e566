import writeXlsxFile, { type CellObject, type Row } from 'write-excel-file/node';
import type { User } from '../../shared/api/accounts';
import { lastDayOf } from '../../shared/calendar/days';
import { marketDay, timeLabel } from '../../shared/calendar/market-time';
import { monthText } from '../../shared/calendar/wording';
import {
  REGISTER_COLUMNS,
  REGISTER_NOTE,
  REGISTER_TOTALS,
  type RegisterView,
} from '../../shared/settlement/register';
import { visibleAccounts } from '../access/finance';
import type { Context } from '../platform/context';
import type { ApiFile } from '../platform/http/mount';
import { findHeads } from './listing';

const PIXELS_A_CHARACTER = 6.5;
const NAVY = '#0B3B5C';

/** The whole of a column, so that rows which the user adds count too. There are fewer than 26. */
function columnOf(wanted: string): string {
  const letter = String.fromCharCode(65 + REGISTER_COLUMNS.findIndex(({ header }) => header === wanted));
  return `${letter}:${letter}`;
}

const label = (value: string): CellObject => ({ value, textColor: '#595959' });

/** What was issued in a month, as it stands now. */
export async function registerFile(
  { databases: { general }, clock }: Context,
  user: User,
  month: string,
): Promise<ApiFile> {
  const visible = visibleAccounts(user);
  const now = await clock.now(general);
  const invoices = await findHeads(general, {
    where: { ...visible, issuedOn: { gte: `${month}-01`, lte: lastDayOf(month) } },
  });
  const view: RegisterView = {
    isOffice: 'officeId' in visible,
    today: marketDay(now).toString(),
    dateSystem: 1900,
  };
  const top: Row[] = [
    [
      {
        value: `Invoice register of ${user.company.name}, ${monthText(month)}`,
        fontWeight: 'bold',
        fontSize: 14,
        textColor: NAVY,
      },
    ],
    ...Object.entries(REGISTER_TOTALS).map(([name, formula]): Row => [
      label(name),
      {
        type: 'Formula',
        value: formula(columnOf),
        format: '#,##0.00 "EUR"',
        fontWeight: 'bold',
        align: 'left',
      },
    ]),
    [label('From the server on'), timeLabel(now, 'second')],
    [{ ...label(`${REGISTER_NOTE} If Excel shows no totals, choose Enable Editing.`), fontStyle: 'italic' }],
    REGISTER_COLUMNS.map(({ header }) => ({
      value: header,
      fontWeight: 'bold',
      textColor: '#FFFFFF',
      backgroundColor: NAVY,
    })),
  ];
  // Only a cell of the type `Formula` is one, so a name stays text whatever it starts with.
  const rows = invoices.map((invoice): Row =>
    REGISTER_COLUMNS.map(({ of, numberFormat, align }) => {
      const value = of(invoice, view);
      return value === null ? null : { value, format: numberFormat, align };
    }),
  );
  const file = writeXlsxFile([...top, ...rows], {
    sheet: `Invoices ${monthText(month)}`,
    orientation: 'landscape',
    stickyRowsCount: top.length,
    columns: REGISTER_COLUMNS.map(({ width }) => ({ width: Math.round(width / PIXELS_A_CHARACTER) })),
  });
  return { name: `invoices-${month}.xlsx`, content: await file.toBuffer() };
}
