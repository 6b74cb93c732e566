import type { ComponentProps, ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { FormScreen } from './FormScreen';
import { Hint } from './Layout';

/** The props of a screen that does one thing to an auction, and then leads back to it. */
export interface TaskProps {
  readonly auction: Auction;
  readonly onClose: () => void;
}

type Props = TaskProps & Omit<ComponentProps<typeof FormScreen>, 'subtitle' | 'onBack'>;

export function AuctionForm({ auction, onClose, ...screen }: Props): ReactElement {
  return <FormScreen {...screen} subtitle={<Hint>{auctionTitle(auction)}</Hint>} onBack={onClose} />;
}
