import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import type { AuctionKind } from '../../../shared/guards/standing';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { CheckField } from '../parts/CheckField';
import { openWithoutLadderQuery } from './queries';

interface Props {
  readonly kind: AuctionKind;
  readonly value: boolean;
  readonly onChange: (value: boolean) => void;
}

/** An auction that is open already gets a standing ladder only if the trader says so. */
export function OpenAuctionsField({ kind, ...field }: Props): ReactElement | null {
  const open = useQuery(openWithoutLadderQuery(useConnection(), kind)).data ?? [];
  if (open.length === 0) return null;
  const deliveries = open.map(({ delivery }) => deliveryLabel(readDelivery(delivery))).join(', ');
  return (
    <CheckField
      {...field}
      label={`Also submit it now, in ${counted(open.length, 'open auction')}`}
      hint={`Your company has no ladder for ${deliveries}.`}
    />
  );
}
