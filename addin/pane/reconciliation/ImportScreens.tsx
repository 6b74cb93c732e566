import { type ReactElement, useState } from 'react';
import { readExtract } from '../../../shared/reconciliation/extract-table';
import { readStatement } from '../../../shared/statements/read-statement';
import { withThousands } from '../../../shared/units/quantities';
import { counted } from '../../../shared/wording';
import { Action } from '../parts/Action';
import { ImportField } from '../parts/ImportField';
import { Facts, Hint } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { STATEMENT_HINT, StatementSummary } from '../parts/StatementSummary';
import { useImport } from '../parts/use-import';
import type { Wish } from './run';

interface Props {
  readonly onWish: (wish: Wish) => void;
  readonly onBack: () => void;
  readonly isBusy: boolean;
  readonly error: Error | null;
}

export function StatementScreen({ onWish, onBack, isBusy, error }: Props): ReactElement {
  const input = useImport(readStatement);
  const { value: statement, taken } = input;
  const add = (): void => statement && taken && onWish({ statement: { name: taken.source.name, statement } });
  return (
    <Screen
      title="Your bank statement"
      onBack={onBack}
      actions={
        <>
          <ErrorNotice error={error} />
          <Action isBusy={isBusy} isDisabled={!statement?.lines.length} onClick={add}>
            Add it and reconcile
          </Action>
        </>
      }
    >
      <ImportField input={input} hint={STATEMENT_HINT}>
        {(read) => <StatementSummary statement={read} />}
      </ImportField>
      <Hint>
        It stays in this workbook, and never reaches the server. A line that is read twice counts once.
      </Hint>
    </Screen>
  );
}

const EXTRACT_HINT =
  'An invoice or a ledger from another system, as a file or as cells with their headings. Each row needs an amount, and its auction or the number of the office’s invoice. MW, hours, MWh and price make the causes more exact.';

export function ExtractScreen({ onWish, onBack, isBusy, error }: Props): ReactElement {
  const input = useImport(readExtract);
  const [isWholeMonth, setWholeMonth] = useState(false);
  const { value, taken } = input;
  const check = (): void =>
    value && taken && onWish({ extract: { name: taken.source.name, lines: value.lines, isWholeMonth } });
  return (
    <Screen
      title="An extract from another system"
      onBack={onBack}
      actions={
        <>
          <ErrorNotice error={error} />
          <Action isBusy={isBusy} isDisabled={!value?.lines.length} onClick={check}>
            Check it against your rights
          </Action>
        </>
      }
    >
      <ImportField input={input} hint={EXTRACT_HINT}>
        {({ lines, unreadable }) => (
          <>
            <Facts facts={{ Lines: withThousands(lines.length) }} />
            {unreadable.length > 0 && (
              <>
                <Notice intent="warning">{counted(unreadable.length, 'row')} could not be read.</Notice>
                <Rows
                  label="Rows that could not be read"
                  items={unreadable}
                  limit={200}
                  row={({ place, problem, content }) => ({ title: place, detail: `${problem}. ${content}` })}
                />
              </>
            )}
          </>
        )}
      </ImportField>
      <CheckField
        label="It should hold the whole month"
        hint="Otherwise, only lines of the invoices that it names can be missing."
        value={isWholeMonth}
        onChange={setWholeMonth}
      />
    </Screen>
  );
}
