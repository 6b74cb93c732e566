import type { ReactElement } from 'react';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { useAuctionForm } from '../parts/use-auction-form';

const STEPS = {
  close: {
    route: 'closeAuction',
    title: 'Close the auction',
    action: 'Close it and lift the seal',
    text: 'After this no form can be entered, and the auction cannot be extended.',
  },
  approve: {
    route: 'approveResult',
    title: 'Approve the result',
    action: 'Publish the result',
    text: 'It is cleared on the published offer, whatever the what-if cell holds. All bidders are told, and the time to contest it begins.',
  },
} as const;

/** The last look before a step that cannot be undone. */
export function FinalStepScreen({
  step,
  ...props
}: TaskProps & { readonly step: keyof typeof STEPS }): ReactElement {
  const { call } = useConnection();
  const { route, title, action, text } = STEPS[step];
  const form = useAuctionForm(props, {}, () => call(route, { auctionId: props.auction.id }));
  const { hold } = props.auction;
  return (
    <AuctionForm {...props} title={title} form={form} action={action}>
      <Notice intent="warning">{text}</Notice>
      {(hold?.reason === 'outage' || hold?.reason === 'restore') && (
        <Hint>{hold.text} To give bidders more time, go back and extend the auction.</Hint>
      )}
    </AuctionForm>
  );
}
