import type { ReactElement } from 'react';
import { dateText } from '../../../shared/calendar/wording';
import type { Statement } from '../../../shared/statements/line';
import { money, moneyText, sumMoney } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import { counted } from '../../wording';
import { Facts } from './Layout';
import { Notice } from './Notice';
import { Rows } from './Rows';

export const STATEMENT_HINT =
  "Your bank's statement as camt.053, CSV or .xlsx, or its rows in a sheet, selected with their headings.";

/** What an `ImportField` shows of a bank statement. */
export function StatementSummary({ statement }: { readonly statement: Statement }): ReactElement {
  const { lines, pending, unreadable } = statement;
  const days = lines.map(({ bookedOn }) => bookedOn).sort();
  function total(isOut: boolean): string | undefined {
    const own = lines.filter(({ amount }) => amount.startsWith('-') === isOut);
    const sums = [...new Set(own.map(({ currency }) => currency))].map((currency) => {
      const amounts = own.filter((line) => line.currency === currency).map(({ amount }) => money(amount));
      return `${withThousands(moneyText(sumMoney(amounts).abs()))} ${currency}`;
    });
    return sums.join(', ') || undefined;
  }
  return (
    <>
      <Facts
        facts={{
          Lines: withThousands(lines.length),
          Days:
            [...new Set([...days.slice(0, 1), ...days.slice(-1)])].map(dateText).join(' to ') || undefined,
          'Money in': total(false),
          'Money out': total(true),
          'Pending, left out': pending.length > 0 ? withThousands(pending.length) : undefined,
        }}
      />
      {unreadable.length > 0 && (
        <>
          <Notice intent="warning">{counted(unreadable.length, 'line')} could not be read.</Notice>
          <Rows
            label="Lines that could not be read"
            items={unreadable}
            limit={200}
            row={({ place, problem, content }) => ({
              title: place,
              detail: `${problem}. It reads: ${content}`,
            })}
          />
        </>
      )}
    </>
  );
}
