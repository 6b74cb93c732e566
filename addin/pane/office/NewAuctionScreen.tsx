import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { directionLabel } from '../../../shared/auction/title';
import { PRODUCTS } from '../../../shared/calendar/products';
import { rulebookTitle } from '../../sheets/parts/rulebook-title';
import { bordersQuery } from '../borders/queries';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { TimeField } from '../parts/TimeField';
import { useForm } from '../parts/use-form';
import { proposeAuction, readAuctionForm, seriesHeldBy, type AuctionForm, type Series } from './auction-form';

function NewAuctionForm({ held }: { readonly held: readonly Series[] }): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const form = useForm(
    () => proposeAuction(connection.clock.now(), held),
    (values) => connection.call('createAuction', { body: readAuctionForm(values) }),
    async ({ id }) => {
      // A discarded draft may have had the same id.
      await connection.cache.resetQueries({ queryKey: ['auction', id] });
      go({ screen: 'auction', auctionId: id });
    },
  );
  const { values, field } = form;
  const choose = (choice: Partial<AuctionForm>): void =>
    form.change(proposeAuction(connection.clock.now(), held, { ...values, ...choice }));
  const inDirection = held.filter(({ direction }) => direction === values.direction);
  const isDaily = values.horizon === 'daily';

  return (
    <FormScreen title="New auction" form={form} action="Create as a draft" onBack={() => go(AUCTIONS)}>
      <Pair>
        <ChoiceField
          label="Direction"

          {...field('direction')}
          choices={[...new Set(held.map(({ direction }) => direction))]}
          describe={directionLabel}
          onChange={(direction) => choose({ direction })}
        />
        <ChoiceField
          label="Horizon"
          {...field('horizon')}
          choices={inDirection.map(({ horizon }) => horizon)}
          onChange={(horizon) => choose({ horizon })}
        />
      </Pair>
      {inDirection[0] && <Hint>{rulebookTitle(inDirection[0])}</Hint>}
      <Pair>
        <TextField label="Delivery" {...field('delivery')} />
        {!isDaily && <ChoiceField label="Product" choices={PRODUCTS} {...field('product')} />}
      </Pair>
      {!isDaily && values.product !== 'base' && <TextField label="Peak hours" {...field('peakHours')} />}
      <TextField
        label="Offer in MW"
        hint={`${isDaily ? 'One figure for all hours, or one for each. ' : ''}Leave it empty to publish it later`}
        {...field('offeredMw')}
      />
      <TimeField label="Gate" {...field('closesAt')} />
      <CheckField label="Publish the anonymous bid curve" {...field('publishesCurve')} />
    </FormScreen>
  );
}

export function NewAuctionScreen(): ReactElement {
  const { session, go } = useWorkspace();
  const borders = useQuery(bordersQuery(useConnection()));
  const held = borders.data && seriesHeldBy(session.user.company.id, borders.data);
  if (held?.length) return <NewAuctionForm held={held} />;
  return (
    <Screen title="New auction" onBack={() => go(AUCTIONS)}>
      <ErrorNotice error={borders.error} />
      {borders.isPending && <Spinner size="small" label="Fetching the borders" />}
      {held && (
        <Hint>Your office holds no auctions on its borders. Set one up under Borders in the menu.</Hint>
      )}
    </Screen>
  );
}
