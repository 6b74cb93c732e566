import { Tab, TabList } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ComponentProps, type ReactElement } from 'react';
import type { Assessment } from '../../sheets/ladder/assess';
import { isInScope } from '../../sheets/ladder/fill';
import { earlierLadder } from '../../sync/earlier-bids';
import { bidLabel, counted } from '../../wording';
import { useConnection } from '../context';
import type { BiddingProps } from '../ladder/task';
import { Action } from '../parts/Action';
import { attempt } from '../parts/attempt';
import { AuctionFrame } from '../parts/AuctionFrame';
import { EarlierAuctionField, useEarlierAuction } from '../parts/EarlierAuctionField';
import { TextField } from '../parts/fields';
import { Hint, Pair, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { readStepsForm, type Fill, type StepsForm } from './steps-form';

interface Props extends BiddingProps {
  readonly assessment: Assessment;
  readonly onClose: () => void;
}

const MOST_LISTED = 10;

export function BuilderScreen({ server: { auction }, sheets, assessment, onClose }: Props): ReactElement {
  const connection = useConnection();
  const { specification } = assessment;
  const [source, setSource] = useState<unknown>('steps');
  const [form, setForm] = useState<StepsForm>({ mw: '', from: '', to: '', steps: '3', hours: 'all' });
  const [wasTried, setWasTried] = useState(false);
  const earlier = useEarlierAuction(auction, 'own-bids');
  const copied = useQuery({
    queryKey: ['auction', auction.id, 'copy-of', earlier.chosen?.id],
    queryFn: () => (earlier.chosen ? earlierLadder(connection, earlier.chosen, auction) : null),
    enabled: source === 'earlier',
  });
  const write = useMutation({
    mutationFn: async ({ bids, scope }: Fill) => {
      await sheets.fill(bids, scope);
      await sheets.show('ladderSheetId');
    },
    onSuccess: onClose,
  });

  const steps = attempt(() => readStepsForm(specification, form));
  const fill: Fill | undefined =
    source === 'steps' ? steps.value : copied.data ? { bids: copied.data, scope: 'all' } : undefined;
  const replaced = fill ? assessment.rows.filter((row) => isInScope(row.slot, fill.scope)).length : 0;
  const field = (
    name: keyof StepsForm,
  ): Pick<ComponentProps<typeof TextField>, 'value' | 'onChange' | 'error'> => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
    error: steps.error?.field === name && (wasTried || form[name] !== '') ? steps.error.message : undefined,
  });

  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      onSubmit={() => (fill ? write.mutate(fill) : setWasTried(true))}
      actions={
        <Action isBusy={write.isPending}>
          {replaced > 0 ? `Replace ${counted(replaced, 'bid')} in the sheet` : 'Fill the sheet'}
        </Action>
      }
    >
      <TabList size="small" selectedValue={source} onTabSelect={(_, { value }) => setSource(value)}>
        <Tab value="steps">In even steps</Tab>
        <Tab value="earlier">From an earlier ladder</Tab>
      </TabList>
      <ErrorNotice error={write.error ?? copied.error} />
      {source === 'steps' ? (
        <>
          <Pair>
            <TextField
              label={specification.isHourly ? 'MW in each hour' : 'MW in all'}
              inputMode="numeric"
              {...field('mw')}
            />
            <TextField label="Steps" inputMode="numeric" {...field('steps')} />
          </Pair>
          <Pair>
            <TextField
              label="From price"
              inputMode="decimal"
              hint={specification.terms.priceUnit}
              {...field('from')}
            />
            <TextField
              label="To price"
              inputMode="decimal"
              hint={specification.terms.priceUnit}
              {...field('to')}
            />
          </Pair>
          {specification.isHourly && (
            <TextField label="Hours" hint="all, peak, off-peak, or like 1-6, 9" {...field('hours')} />
          )}
        </>
      ) : (
        <EarlierAuctionField
          label="Copy your ladder of"
          earlier={earlier}
          none="Your company has no earlier ladder of this kind. Build one in even steps."
        />
      )}
      {fill && (
        <Section title={`This gives ${counted(fill.bids.length, 'bid')}`}>
          <Hint>They go into the sheet as a draft. Nothing is submitted.</Hint>
          <Rows
            label="Bids to fill in"
            items={fill.bids}
            limit={MOST_LISTED}
            row={(bid) => ({ title: bidLabel(bid) })}
          />
        </Section>
      )}
    </AuctionFrame>
  );
}
