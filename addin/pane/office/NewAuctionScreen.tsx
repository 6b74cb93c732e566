import { Checkbox } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { at } from '../../../shared/at';
import { PRODUCTS } from '../../../shared/calendar/products';
import { InputError } from '../../../shared/input-error';
import { readRulebook, rulebooks } from '../../../shared/rulebooks/catalogue';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ChoiceField, TextField } from '../parts/fields';
import { Pair } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { proposeAuction, readAuctionForm, type AuctionForm } from './auction-form';

export function NewAuctionScreen(): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const [form, setForm] = useState(() =>
    proposeAuction(connection.clock.now(), { rulebook: at(rulebooks, 0).id }),
  );
  const create = useMutation({
    mutationFn: async () => connection.call('createAuction', { body: readAuctionForm(form) }),
    onSuccess: async ({ id }) => {
      // A discarded draft may have had the same id.
      await connection.cache.resetQueries({ queryKey: ['auction', id] });
      go({ screen: 'auction', auctionId: id });
    },
  });

  const { title, directions, horizons } = readRulebook(form.rulebook);
  const inputError = create.error instanceof InputError ? create.error : null;
  const choose = (choice: Partial<AuctionForm>): void =>
    setForm(proposeAuction(connection.clock.now(), { ...form, ...choice }));
  const field = (
    name: 'direction' | 'delivery' | 'offered' | 'gate',
  ): Pick<ComponentProps<typeof TextField>, 'value' | 'onChange' | 'error'> => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
    error: inputError?.field === name ? inputError.message : undefined,
  });
  const isDaily = form.horizon === 'daily';

  return (
    <Screen
      title="New auction"
      onBack={() => go(AUCTIONS)}
      onSubmit={() => create.mutate()}
      actions={
        <>
          {!inputError && <ErrorNotice error={create.error} />}
          <Action isBusy={create.isPending}>Create as a draft</Action>
        </>
      }
    >
      <ChoiceField
        label="Rulebook"
        hint={title}
        value={form.rulebook}
        choices={rulebooks.map(({ id }) => id)}
        onChange={(rulebook) => choose({ rulebook })}
      />
      <Pair>
        {directions === 'any' ? (
          <TextField label="Direction" placeholder="DE-CH" {...field('direction')} />
        ) : (
          <ChoiceField
            label="Direction"
            value={form.direction}
            choices={directions}
            onChange={(direction) => choose({ direction })}
          />
        )}
        <ChoiceField
          label="Horizon"
          value={form.horizon}
          choices={horizons}
          onChange={(horizon) => choose({ horizon })}
        />
      </Pair>
      <Pair>
        <TextField label="Delivery" {...field('delivery')} />
        {!isDaily && (
          <ChoiceField
            label="Product"
            value={form.product}
            choices={PRODUCTS}
            onChange={(product) => setForm({ ...form, product })}
          />
        )}
      </Pair>
      <TextField
        label="Offer in MW"
        hint={isDaily ? 'One figure for all hours, or one for each' : undefined}
        {...field('offered')}
      />
      <TextField label="Gate" hint="Central European time" {...field('gate')} />
      <Checkbox
        label="Publish the anonymous bid curve"
        checked={form.publishesCurve}
        onChange={(_, { checked }) => setForm({ ...form, publishesCurve: checked === true })}
      />
    </Screen>
  );
}
