import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { hourText } from '../../../shared/api/rights';
import type { NewTransfer, Posting, Transfer } from '../../../shared/api/secondary';
import { marketDay, timeLabel } from '../../../shared/calendar/market-time';
import { InputError } from '../../../shared/input-error';
import { startOf } from '../../../shared/rights/hours';
import { extentOf, type Run, toRuns } from '../../../shared/rights/runs';
import { borderOf } from '../../../shared/rulebooks/border';
import { deadlineOf } from '../../../shared/secondary/deadlines';
import { daysLabel, flatRuns, volumeLabel } from '../../../shared/secondary/profile';
import { readMw } from '../../sheets/secondary/figures';
import { givingGrid } from '../../sheets/secondary/grids';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Pair } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { useForm } from '../parts/use-form';
import { Confirm } from '../parts/Confirm';
import { type Tradable, transfereesQuery } from './queries';
import { chosenOf, RightField, type Tradables, WithRights } from './RightChoice';
import { heldText, unlessInvalid } from './rights';
import { openDays, readDaysOf } from './transfer-form';
import { GridChoice, useGrid } from './use-grid';

const TITLE = 'Offer a transfer';

interface Props {
  /** The wish to buy that it answers. */
  readonly posting?: Posting;
  readonly onBack: () => void;
  readonly onDone: (transfer: Transfer) => void;
}

interface Draft {
  readonly tradable: Tradable;
  readonly transferee: string;
  readonly runs: readonly Run[];
  readonly body: NewTransfer;
}

function Review({ draft, ...screen }: Omit<Props, 'posting'> & { readonly draft: Draft }): ReactElement {
  const { call } = useConnection();
  const { tradable, transferee, runs, body } = draft;
  const { cutoff, needsAcceptance } = tradable.terms.transfer;
  const span = extentOf(runs);
  const deadline = timeLabel(deadlineOf(tradable.rulebook, cutoff, marketDay(startOf(span.from))));
  return (
    <Confirm
      {...screen}
      title="Check the transfer"
      action={needsAcceptance ? 'Send the offer' : 'Transfer for good'}
      topic="transfers"
      send={() => call('offerTransfer', { body })}
    >
      <Facts
        facts={{
          To: transferee,
          Right: tradable.right.title,
          Days: daysLabel(span),
          Capacity: volumeLabel(runs),
          Deadline: deadline,
        }}
      />
      <Notice intent={needsAcceptance ? 'info' : 'warning'}>
        {needsAcceptance
          ? 'The MW stay yours until the offer is accepted, and you can withdraw it until then. After that it cannot be undone.'
          : 'Under these rules your word is enough. The MW change hands at once, and this cannot be undone.'}
      </Notice>
    </Confirm>
  );
}

function TransferForm({
  tradables,
  posting,
  onBack,
  onDone,
}: Props & { readonly tradables: Tradables }): ReactElement {
  const connection = useConnection();
  const { clock } = connection;
  const [draft, setDraft] = useState<Draft>();
  // One key for the form's life: after a lost reply, neither the same request nor a changed one makes a second transfer.
  const [idempotencyKey] = useState(newIdempotencyKey);
  const startOn = (rightId: string): { rightId: string; firstDay: string; lastDay: string } => ({
    rightId,
    ...(openDays(chosenOf(tradables, rightId), clock.now(), posting) ?? { firstDay: '', lastDay: '' }),
  });

  const form = useForm(
    () => ({
      ...startOn(tradables[0].right.id),
      transfereeId: posting?.company.id ?? '',
      mw: posting ? String(posting.mw) : '',
      isByHour: false,
    }),
    review,
    setDraft,
  );
  const { values, field, change } = form;
  const tradable: Tradable = chosenOf(tradables, values.rightId);
  const transferees = useQuery(transfereesQuery(connection, borderOf(tradable.right.direction)));
  const grid = useGrid(() => {
    const { first, last, span } = readDaysOf(tradable, values);
    const mw = unlessInvalid(() => readMw(values.mw, 1));
    const proposed = mw ? flatRuns(tradable.product, span, mw) : [];
    const { right, held } = tradable;
    return givingGrid(
      { purpose: 'Transfer', rightTitle: right.title, first, last, held, proposed },
      clock.now(),
    );
  }, readMw);

  async function review(): Promise<Draft> {
    const transferee = transferees.data?.find(({ id }) => id === values.transfereeId);
    if (!transferee) throw new InputError('transfereeId', 'Choose a company');
    const { first, last, span } = readDaysOf(tradable, values);
    const request = { idempotencyKey, rightId: tradable.right.id, transfereeId: transferee.id };
    const draftOf = (runs: Run[], body: NewTransfer): Draft => {
      if (runs.length === 0) throw new Error('No hour has any MW. Enter some, or choose other days.');
      return { tradable, transferee: transferee.name, runs, body };
    };
    if (values.isByHour) {
      const mw = await grid.read();
      return draftOf(toRuns(span.from, mw), { ...request, hours: { from: hourText(span.from), mw } });
    }
    const mw = readMw(values.mw, 1);
    return draftOf(flatRuns(tradable.product, span, mw), { ...request, days: { first, last, mw } });
  }

  if (draft) return <Review draft={draft} onBack={() => setDraft(undefined)} onDone={onDone} />;
  const companies = transferees.data ?? [];
  const { isPaid, isSecured, paidUntil } = tradable.right;
  return (
    <FormScreen title={TITLE} form={form} action="Review" onBack={onBack}>
      <RightField
        tradables={tradables}
        value={tradable.right.id}
        onChange={(id) => change(startOn(id))}
        hint={isPaid || isSecured ? undefined : `⚠ Not paid for from ${timeLabel(Date.parse(paidUntil))} on`}
      />
      <ErrorNotice error={transferees.error} />
      <ChoiceField
        label="To"
        choices={['', ...companies.map(({ id }) => id)]}
        describe={(choice) => companies.find(({ id }) => id === choice)?.name ?? 'Choose a company'}
        {...field('transfereeId')}
      />
      <Pair>
        <TextField label="First day" {...field('firstDay')} />
        <TextField label="Last day" {...field('lastDay')} />
      </Pair>
      {!values.isByHour && (
        <TextField
          label="MW"
          inputMode="numeric"
          hint={unlessInvalid(() => heldText(tradable, readDaysOf(tradable, values).span))}
          {...field('mw')}
        />
      )}
      <GridChoice grid={grid} {...field('isByHour')} />
    </FormScreen>
  );
}

export function NewTransferScreen(props: Props): ReactElement {
  const { clock } = useConnection();
  const wanted = props.posting ? 'in this direction for these days' : 'that is still in time for a transfer';
  return (
    <WithRights
      title={TITLE}
      onBack={props.onBack}
      isWanted={(tradable) => openDays(tradable, clock.now(), props.posting) !== null}
      otherwise={`You hold no long-term right ${wanted}. Bid in an auction, or look for one on the notice board.`}
    >
      {(tradables) => <TransferForm {...props} tradables={tradables} />}
    </WithRights>
  );
}
