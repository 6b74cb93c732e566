import { useState, type ReactElement } from 'react';
import type { RestoreHold } from '../../../shared/api/restore';
import { invoiceNumber, readLastIssued } from '../../../shared/settlement/numbering';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { useForm } from '../parts/use-form';

type Stated = RestoreHold['series'][number] & { readonly issued: number };

interface Props {
  readonly series: RestoreHold['series'];
  readonly onClose: () => void;
}

function Confirm({
  stated,
  onBack,
}: {
  readonly stated: readonly Stated[];
  readonly onBack: () => void;
}): ReactElement {
  const connection = useConnection();
  const form = useForm({}, async () => {
    const lastIssued = Object.fromEntries(stated.map(({ name, issued }) => [name, issued]));
    await connection.call('resumeBilling', { body: { lastIssued } });
    await connection.refetch(['restore']);
  });
  return (
    <FormScreen title="Resume billing" form={form} action="Record this and resume" onBack={onBack}>
      {stated.map(({ name, last, issued }) => (
        <Section key={name} title={name}>
          <Facts
            facts={{
              Lost: issued > last ? counted(issued - last, 'number') : 'None',
              Next: invoiceNumber(name, issued + 1),
            }}
          />
        </Section>
      ))}
      <Notice intent="warning" title="This cannot be undone">
        What the lost invoices billed will be billed again under new numbers. Participants are told so.
      </Notice>
    </FormScreen>
  );
}

/** The fields start empty: that nothing was issued after the backup is a statement too. */
export function ResumeBillingScreens({ series, onClose }: Props): ReactElement {
  const [stated, setStated] = useState<Stated[] | null>(null);
  const form = useForm<Record<string, string>, Stated[]>(
    Object.fromEntries(series.map(({ name }) => [name, ''])),
    (values) =>
      Promise.resolve(
        series.map((each) => ({ ...each, issued: readLastIssued(each, values[each.name] ?? '') })),
      ),
    setStated,
  );
  if (stated) return <Confirm stated={stated} onBack={() => setStated(null)} />;
  return (
    <FormScreen title="Resume billing" form={form} action="Review" onBack={onClose}>
      <Hint>
        Give the last number really issued in each series: see the mail that was sent, your accounts, or ask
        the participants. In doubt give a higher one, since a gap does less harm than a number used twice.
      </Hint>
      {series.map(({ name, last }) => (
        <TextField
          key={name}
          label={`Last number of ${name}`}
          hint={last > 0 ? `On record: ${last}` : 'None on record. Give 0 if none was issued'}
          {...form.field(name)}
        />
      ))}
    </FormScreen>
  );
}
