import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { readOfferTable, type OfferTable } from '../../../shared/formats/mw/offer-table';
import { enterOffers, fillOfferSheets } from '../../sheets/offers/offer-sheets';
import { counted } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ImportField } from '../parts/ImportField';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { profileText } from '../parts/profile-text';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useImport } from '../parts/use-import';
import { withResold } from './queries';

interface Props {
  readonly auctions: readonly Auction[];
  readonly onClose: () => void;
  readonly onLoaded: () => void;
}

const HINT =
  'CSV, .xlsx or cells, headed Hour and MW, or H1, H2 and so on. For several auctions, add Auction, or Direction and Date.';

export function LoadOffersScreen({ auctions, onClose, onLoaded }: Props): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const input = useImport((source, choices) => readOfferTable(source, auctions, choices));
  const write = useMutation({
    async mutationFn({ offers }: OfferTable<Auction>) {
      await fillOfferSheets(desk, await withResold(connection), connection.clock.now());
      await enterOffers(desk, offers);
    },
    onSuccess: onLoaded,
  });
  const { value } = input;
  return (
    <Screen
      title="Load offers"
      onBack={onClose}
      actions={
        <Action isBusy={write.isPending} isDisabled={!value} onClick={() => value && write.mutate(value)}>
          {value ? `Put ${counted(value.offers.length, 'offer')} into the sheet` : 'Put them into the sheet'}
        </Action>
      }
    >
      <ErrorNotice error={write.error} />
      <Hint>They replace the MW in those rows of the offer sheet. Nothing is published.</Hint>
      <ImportField input={input} hint={HINT}>
        {({ offers }) => (
          <Rows
            label="Offers that were read"
            items={offers}
            limit={62}
            row={({ auction, mw }) => ({ title: auctionTitle(auction), detail: profileText(mw) })}
          />
        )}
      </ImportField>
    </Screen>
  );
}
