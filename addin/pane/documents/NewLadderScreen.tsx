import type { ReactElement } from 'react';
import { at } from '../../../shared/at';
import { directionLabel } from '../../../shared/auction/title';
import { marketDay } from '../../../shared/calendar/market-time';
import { PRODUCTS } from '../../../shared/calendar/products';
import { readRulebook, rulebooks } from '../../../shared/rulebooks/catalogue';
import { startFileLadder, type FileLadder } from '../../sheets/documents/file-ladders';
import type { ToolProps } from '../files/tool';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { useForm } from '../parts/use-form';

function usualUnder(rulebook: string): { rulebook: string; direction: string } {
  const { directions } = readRulebook(rulebook);
  return { rulebook, direction: directions === 'any' ? '' : (directions[0] ?? '') };
}

export function NewLadderScreen({
  workbook,
  onBack,
  onDone,
}: ToolProps & { readonly onDone: (ladder: FileLadder) => void }): ReactElement {
  const form = useForm(
    () => ({
      ...usualUnder(rulebooks.find(({ directions }) => directions === 'any')?.id ?? ''),
      delivery: marketDay(Date.now()).add({ days: 1 }).toString(),
      product: at(PRODUCTS, 0),
      offered: '',
    }),
    // A comma parts figures only before a space, so that 1,250 is never two offers.
    ({ offered, ...plan }) =>
      startFileLadder(workbook, { ...plan, offeredMw: offered.split(/,\s+|[\s;]+/).filter(Boolean) }),
    onDone,
  );
  const { values, field } = form;
  const { directions, title } = readRulebook(values.rulebook);
  const isDaily = /^\d+-\d+-/.test(values.delivery.trim());
  return (
    <FormScreen title="New ladder sheet" form={form} action="Create the sheet" onBack={onBack}>
      <ChoiceField
        {...field('rulebook')}
        label="Rulebook"
        choices={rulebooks.map(({ id }) => id)}
        hint={directions === 'any' ? `${title}, for any border` : undefined}
        describe={(id) => readRulebook(id).title}
        onChange={(id) => form.change(usualUnder(id))}
      />
      {directions === 'any' ? (
        <TextField
          label="Direction"
          placeholder="HU-RS"
          hint="The exporting area first"
          {...field('direction')}
        />
      ) : (
        <ChoiceField
          label="Direction"
          choices={directions}
          describe={directionLabel}
          {...field('direction')}
        />
      )}
      <TextField label="Delivery" hint="Like 2027-03-28, 2027-03, 2027-Q1 or 2027" {...field('delivery')} />
      {!isDaily && <ChoiceField label="Product" choices={PRODUCTS} {...field('product')} />}
      <TextField
        label="Offer in MW"
        hint={`${isDaily ? 'One figure for all hours, or one for each. ' : ''}Leave it empty if it is not known yet`}
        {...field('offered')}
      />
    </FormScreen>
  );
}
