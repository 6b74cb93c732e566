import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle, directionLabel } from '../../../shared/auction/title';
import { marketDay } from '../../../shared/calendar/market-time';
import { directionsOf } from '../../../shared/rulebooks/border';
import { useConnection, useWorkspace } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { useSaveFile } from '../parts/save-file';
import { SaveButton } from '../parts/SaveButton';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';

interface Props {
  readonly borderIds: readonly string[];
  readonly onBack: () => void;
}

function AuctionFiles({ auction: { id: auctionId, status } }: { readonly auction: Auction }): ReactElement {
  const { call } = useConnection();
  const isParticipant = useWorkspace().session.user.company.kind === 'participant';
  return (
    <>
      <SaveButton file={() => call('getSpecificationDocument', { auctionId })}>
        Save the specification
      </SaveButton>
      {status === 'cleared' && (
        <SaveButton file={() => call('getResultDocument', { auctionId })}>Save the public result</SaveButton>
      )}
      {status === 'cleared' && isParticipant && (
        <SaveButton file={() => call('getAllocationDocument', { auctionId })}>
          Save your allocation result
        </SaveButton>
      )}
    </>
  );
}

export function AuctionFilesScreen({ borderIds, onBack }: Props): ReactElement {
  const { call } = useConnection();
  const directions = borderIds.flatMap(directionsOf);
  const [direction, setDirection] = useState(directions[0] ?? '');
  const [phase, setPhase] = useState<'past' | 'current'>('past');
  const [picked, pick] = useState('');
  const { data, error } = useQuery({
    queryKey: ['auctions', 'documents', direction, phase],
    queryFn: () => call('listAuctions', { query: { direction, phase, limit: 200 } }),
  });
  const auctions = data?.auctions ?? [];
  const titles = new Map(auctions.map((each) => [each.id, auctionTitle(each)]));
  const auction = auctions.find(({ id }) => id === picked) ?? auctions[0];
  return (
    <Screen title="An auction's documents" onBack={onBack}>
      <Pair>
        <ChoiceField
          label="Direction"
          choices={directions}
          describe={directionLabel}
          value={direction}
          onChange={setDirection}
        />
        <ChoiceField
          label="Auctions"
          choices={['past', 'current'] as const}
          describe={(each) => (each === 'past' ? 'With results' : 'Open')}
          value={phase}
          onChange={setPhase}
        />
      </Pair>
      <ErrorNotice error={error} />
      {data && !auction && (
        <Hint>
          No auction in this direction {phase === 'past' ? 'has a result' : 'is open'}. Choose another.
        </Hint>
      )}
      {auction && (
        <>
          <ChoiceField
            label="Auction"
            choices={[...titles.keys()]}
            describe={(id) => titles.get(id) ?? id}
            hint={data?.nextCursor ? 'Only the nearest 200 are listed' : undefined}
            value={auction.id}
            onChange={pick}
          />
          <AuctionFiles key={auction.id} auction={auction} />
        </>
      )}
    </Screen>
  );
}

export function RightsFileScreen({ borderIds, onBack }: Props): ReactElement {
  const { call, clock } = useConnection();
  const directions = borderIds.flatMap(directionsOf);
  const form = useForm(
    () => ({
      direction: directions[0] ?? '',
      from: marketDay(clock.now()).add({ days: 1 }).toString(),
      to: '',
    }),
    ({ direction, from, to }) =>
      call('getRightsDocument', { query: { direction, from: from.trim(), to: to.trim() || undefined } }),
    useSaveFile(),
  );
  return (
    <FormScreen title="Rights document" form={form} action="Save the document" onBack={onBack}>
      <ChoiceField
        label="Direction"
        choices={directions}
        describe={directionLabel}
        {...form.field('direction')}
      />
      <Pair>
        <TextField label="First day" {...form.field('from')} />
        <TextField label="Last day" placeholder="The same" {...form.field('to')} />
      </Pair>
      {form.reply && <Hint>Your browser is saving {form.reply.name}.</Hint>}
    </FormScreen>
  );
}
