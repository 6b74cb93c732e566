import type { ReactElement } from 'react';
import type { Border, BorderChange } from '../../../shared/api/borders';
import { InputError } from '../../../shared/input-error';
import { otherAreaOf } from '../../../shared/timetable/areas';
import { useConnection } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import { AreaEicField } from './AreaEicField';
import { PartnerField } from './PartnerField';

export type Change = 'start-daily' | 'stop-daily' | 'partner' | 'codes' | 'leave' | 'remove';

const CHANGES: Readonly<
  Record<Change, { title: string; text: string; action: string; body?: BorderChange }>
> = {
  'start-daily': {
    title: 'Start creating daily auctions?',
    text: 'Each one is announced about three days before its gate, in both directions. The first come at once. Each needs its offer, or it will not clear.',
    action: 'Start',
    body: { createsDailyAuctions: true },
  },
  'stop-daily': {
    title: 'Stop creating daily auctions?',
    text: 'No more are announced, in either direction. Those that exist go ahead unless you cancel them.',
    action: 'Stop',
    body: { createsDailyAuctions: false },
  },
  partner: {
    title: 'Name the second TSO',
    text: 'It will hold the new auctions that the rulebook gives to its area. Auctions that exist stay with your office.',
    action: 'Name it',
  },
  codes: {
    title: 'Change the EIC codes',
    text: 'ENTSO-E documents name the areas by them. From now on, one with the old codes is rejected, so tell your participants.',
    action: 'Change them',
  },
  leave: {
    title: 'Leave the border?',
    text: 'Your office keeps the auctions that it holds, and the other TSO holds all new ones. Only that office can name yours again.',
    action: 'Leave',
    body: { partnerId: null },
  },
  remove: {
    title: 'Remove the border?',
    text: 'This is for a border that was set up by mistake. One with auctions or participants cannot be removed.',
    action: 'Remove',
  },
};

interface Props {
  readonly border: Border;
  readonly change: Change;
  readonly onBack: () => void;
}

/** Says what a change of a border means, before it is made. */
export function ChangeScreen({
  border: { id: borderId, office, areaEics },
  change,
  onBack,
}: Props): ReactElement {
  const connection = useConnection();
  const { title, text, action, body } = CHANGES[change];
  const otherArea = otherAreaOf(borderId, office.area);
  const form = useForm(
    { partnerId: '', areaEic: areaEics[office.area] ?? '', otherAreaEic: areaEics[otherArea] ?? '' },
    async ({ partnerId, ...codes }) => {
      if (change === 'partner' && !partnerId) {
        throw new InputError(
          'partnerId',
          "Choose an office. If it is not listed, the server's administrator adds it.",
        );
      }
      if (change === 'remove') await connection.call('removeBorder', { borderId });
      else
        await connection.call('changeBorder', {
          borderId,
          body: body ?? (change === 'codes' ? codes : { partnerId }),
        });
      await connection.refetch(['borders']);
    },
    onBack,
  );
  return (
    <FormScreen title={title} subtitle={<Hint>{borderId}</Hint>} form={form} action={action} onBack={onBack}>
      <Hint>{text}</Hint>
      {change === 'partner' && <PartnerField area={otherArea} {...form.field('partnerId')} />}
      {change === 'codes' && (
        <>
          <AreaEicField area={office.area} {...form.field('areaEic')} />
          <AreaEicField area={otherArea} {...form.field('otherAreaEic')} />
        </>
      )}
    </FormScreen>
  );
}
