import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { readSheetBids, type SheetBids } from '../../../shared/formats/bids/sheet-bids';
import type { Assessment } from '../../sheets/ladder/assess';
import { counted } from '../../wording';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { bidsHint, BidsRead } from '../parts/BidsRead';
import { ImportField } from '../parts/ImportField';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Progress } from '../parts/Progress';
import { useImport } from '../parts/use-import';
import type { BiddingProps } from './task';

interface Props extends BiddingProps {
  readonly purpose: 'ladder' | 'rivals';
  readonly assessment: Assessment;
  readonly onClose: () => void;
}

/** Fills the sheet of the ladder, or of its assumed rivals, from a file or the selection. */
export function LoadBidsScreen({
  server: { auction },
  sheets,
  purpose,
  assessment,
  onClose,
}: Props): ReactElement {
  const { specification } = assessment;
  const isLadder = purpose === 'ladder';
  const input = useImport((source, choices) => readSheetBids(source, specification, purpose, choices));
  const [progress, setProgress] = useState<number>();
  const write = useMutation({
    async mutationFn({ bids }: SheetBids) {
      const text = `Loaded from ${input.taken?.source.name ?? 'a file'}`;
      if (isLadder) await sheets.fill(bids, 'all');
      else await sheets.loadRivals({ bids, text }, (done, total) => setProgress(done / total));
      await sheets.show('ladderSheetId');
    },
    onSuccess: onClose,
  });
  const { value } = input;
  const replaced = isLadder ? assessment.rows.length : assessment.rivals.bids.length;
  const action =
    replaced > 0
      ? `Replace ${counted(replaced, isLadder ? 'bid' : 'rival bid')} in the sheet`
      : 'Fill the sheet';

  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      actions={
        <Action
          isBusy={write.isPending}
          isDisabled={!value?.bids.length}
          onClick={() => value && write.mutate(value)}
        >
          {value?.leftOut.length ? `${action}, leaving ${value.leftOut.length} out` : action}
        </Action>
      }
    >
      <ErrorNotice error={write.error} />
      <Section title={isLadder ? 'Load your bids' : 'Load rival bids'}>
        <Hint>
          {isLadder
            ? 'They go into the sheet as a draft. Nothing is submitted.'
            : 'They are assumptions, and are never sent.'}
        </Hint>
      </Section>
      {write.isPending && <Progress label="Writing the bids" share={progress} />}
      <ImportField input={input} hint={bidsHint(specification.isHourly)}>
        {(read) => <BidsRead {...read} />}
      </ImportField>
    </AuctionFrame>
  );
}
