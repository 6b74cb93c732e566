import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Assessment } from '../../sheets/ladder/assess';
import { leftOutRivals, OWN_ASSUMPTIONS } from '../../sheets/rivals/layout';
import { counted } from '../../wording';
import type { Position } from '../../workbook/workbook';
import { useConnection } from '../context';
import { FaultList } from '../ladder/FaultList';
import type { BiddingProps } from '../ladder/task';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { EarlierAuctionField, useEarlierAuction } from '../parts/EarlierAuctionField';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Progress } from '../parts/Progress';
import { rivalSource } from './rival-source';

interface Props extends BiddingProps {
  readonly assessment: Assessment;
  readonly onFile: () => void;
  readonly onClose: () => void;
}

export function RivalsScreen({
  server: { auction },
  sheets,
  assessment,
  onFile,
  onClose,
}: Props): ReactElement {
  const connection = useConnection();
  const { rivals, preview } = assessment;
  const earlier = useEarlierAuction(auction, 'curve');
  const [progress, setProgress] = useState<number>();
  const load = useMutation({
    mutationFn: async (from: Auction) =>
      sheets.loadRivals(await rivalSource(connection, from, auction), (done, total) =>
        setProgress(done / total),
      ),
    onSuccess: onClose,
  });
  const show = useMutation({
    mutationFn: async (cell?: Position) => {
      // The user may have deleted it.
      if (!rivals.hasSheet) await sheets.loadRivals(OWN_ASSUMPTIONS);
      await sheets.show('rivalsSheetId', cell);
    },
  });

  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      actions={
        <Action
          isBusy={load.isPending}
          isDisabled={!earlier.chosen}
          onClick={() => earlier.chosen && load.mutate(earlier.chosen)}
        >
          {rivals.bids.length > 0
            ? `Replace ${counted(rivals.bids.length, 'rival bid')} with this curve`
            : 'Load this curve'}
        </Action>
      }
    >
      <ErrorNotice error={load.error ?? show.error} />
      <Section title="Assumed rivals">
        <Hint>
          Real bids are sealed, so the preview clears your ladder against a table of assumptions. Among equal
          prices they go first.
        </Hint>
        <Action isSecondary onClick={() => show.mutate(undefined)}>
          Edit them in their sheet
        </Action>
        <Action isSecondary onClick={onFile}>
          Load them from a file or cells
        </Action>
      </Section>
      <EarlierAuctionField
        label="Or load a published curve"
        earlier={earlier}
        none="No earlier auction of this kind has a published curve."
      />
      {load.isPending && <Progress label="Writing the rivals" share={progress} />}
      <FaultList faults={leftOutRivals(rivals, preview)} onSelect={show.mutate} />
    </AuctionFrame>
  );
}
