import type { ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import { at } from '../../../shared/at';
import { readRulebook, rulebooks } from '../../../shared/rulebooks/catalogue';
import { areasOf } from '../../../shared/timetable/areas';
import { useConnection } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Pair } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { useForm } from '../parts/use-form';
import { AreaEicField } from './AreaEicField';
import { PartnerField } from './PartnerField';

interface Choice {
  readonly rulebook: string;
  readonly area: string;
  readonly otherArea: string;
  readonly areaEic: string;
  readonly otherAreaEic: string;
  readonly createsDailyAuctions: boolean;
}

function usualUnder(rulebookId: string): Choice {
  const rulebook = readRulebook(rulebookId);
  const [area = '', otherArea = ''] = areasOf(rulebook) ?? [];
  return {
    rulebook: rulebookId,
    area,
    otherArea,
    areaEic: '',
    otherAreaEic: '',
    createsDailyAuctions: rulebook.horizons.includes('daily'),
  };
}

interface Props {
  readonly onBack: () => void;
  readonly onDone: (border: Border) => void;
}

export function NewBorderScreen({ onBack, onDone }: Props): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { ...usualUnder(at(rulebooks, 0).id), partnerId: '' },
    (values) =>
      connection.call('createBorder', { body: { ...values, partnerId: values.partnerId || undefined } }),
    async (border) => {
      await connection.refetch(['borders']);
      onDone(border);
    },
  );
  const rulebook = readRulebook(form.values.rulebook);
  const areas = areasOf(rulebook);
  return (
    <FormScreen title="Set up a border" form={form} action="Set it up" onBack={onBack}>
      <ChoiceField
        {...form.field('rulebook')}
        label="Rulebook"
        choices={rulebooks.map(({ id }) => id)}
        hint={areas ? undefined : `${rulebook.title}, for any border`}
        describe={(id) => readRulebook(id).title}
        onChange={(id) => form.change(usualUnder(id))}
      />
      {areas ? (
        <ChoiceField
          {...form.field('area')}
          label="Your area"
          choices={areas}
          onChange={(area) => form.change({ area, otherArea: areas.find((other) => other !== area) })}
        />
      ) : (
        <>
          <Pair>
            <TextField label="Your area" placeholder="CH" {...form.field('area')} />
            <TextField label="The other area" placeholder="DE" {...form.field('otherArea')} />
          </Pair>
          <AreaEicField area={form.values.area} or="your area" {...form.field('areaEic')} />
          <AreaEicField area={form.values.otherArea} or="the other area" {...form.field('otherAreaEic')} />
        </>
      )}
      <PartnerField area={areas ? form.values.otherArea : ''} {...form.field('partnerId')} />
      {rulebook.horizons.includes('daily') && (
        <CheckField
          label="Create the daily auctions from the timetable"
          hint="Those of the next three days are announced at once. After that, the border can no longer be removed."
          {...form.field('createsDailyAuctions')}
        />
      )}
    </FormScreen>
  );
}
