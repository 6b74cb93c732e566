import { lastDayOf } from '../../shared/calendar/days';
import { ACCOUNTS, type AccountName } from '../../shared/settlement/accounts';
import { csvHead, csvLine } from '../../shared/formats/write-csv';
import type { Queries } from '../platform/database/database';
import type { ApiFile } from '../platform/http/mount';

const HEADINGS =
  'entry booked_on value_on kind text account account_name debit credit currency company eic invoice border';

interface Row
  extends
    Record<'id' | 'bookedOn' | 'valueOn' | 'kind' | 'text' | 'amount', string>,
    Record<'name' | 'eic' | 'number' | 'borderId', string | null> {
  account: AccountName;
}

/** Debit and credit have a column each, so no amount starts with a sign that would have to be defused. */
export async function journalCsv(queries: Queries, officeId: string, month: string): Promise<ApiFile> {
  const rows = await queries.$queryRaw<Row[]>`
    SELECT entry.id, "bookedOn", "valueOn", entry.kind, text, account, amount::text, company.name, company.eic,
      invoice.number, line."borderId"
    FROM "JournalEntry" entry JOIN "JournalLine" line ON "entryId" = entry.id
    LEFT JOIN "Company" company ON company.id = line."companyId"
    LEFT JOIN "Invoice" invoice ON invoice.id = "invoiceId"
    WHERE entry."officeId" = ${officeId}::uuid AND "bookedOn" BETWEEN ${`${month}-01`} AND ${lastDayOf(month)}
    ORDER BY "bookedOn", entry.rank, position`;
  const lines = rows.map(
    ({ id, bookedOn, valueOn, kind, text, account, amount, name, eic, number, borderId }) => {
      const sides = amount.startsWith('-') ? [null, amount.slice(1)] : [amount, null];
      return csvLine([
        id,
        bookedOn,
        valueOn,
        kind,
        text,
        account,
        ACCOUNTS[account],
        ...sides,
        'EUR',
        name,
        eic,
        number,
        borderId,
      ]);
    },
  );
  return { name: `journal-${month}.csv`, content: csvHead(HEADINGS.split(' ')) + lines.join('') };
}
