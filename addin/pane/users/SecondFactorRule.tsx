import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { SecondFactorRule } from '../../../shared/api/second-factor';
import { marketDay, marketInstant, timeLabel, timeText } from '../../../shared/calendar/market-time';
import { readTime } from '../../../shared/calendar/read-time';
import { InputError } from '../../../shared/input-error';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { useForm } from '../parts/use-form';
import { secondFactorRuleQuery } from './queries';

const CHOICES = { optional: 'Optional', later: 'Compulsory from a time', now: 'Compulsory now' } as const;
type Choice = keyof typeof CHOICES;

function lacking({ lackingCount, userCount }: SecondFactorRule): string {
  return `Without one: ${lackingCount} of the ${counted(userCount, 'user')} of your office and its participants`;
}

export function SecondFactorRuleSection({
  onOpen,
}: {
  readonly onOpen: (rule: SecondFactorRule) => void;
}): ReactElement {
  const rule = useQuery({ ...secondFactorRuleQuery(useConnection()), staleTime: 0 });
  return (
    <Section title="Authenticator apps">
      <ErrorNotice error={rule.error} />
      <Rows
        label="The office's rule"
        items={rule.data ? [rule.data] : []}
        row={(it) => ({
          title: it.requiredFrom ? `Compulsory from ${timeLabel(Date.parse(it.requiredFrom))}` : 'Optional',
          aside: 'Change…',
          detail: lacking(it),
          onClick: () => onOpen(it),
        })}
      />
    </Section>
  );
}

interface Props {
  readonly rule: SecondFactorRule;
  readonly onBack: () => void;
}

function firstValues(
  { requiredFrom }: SecondFactorRule,
  now: number,
): { choice: Choice; requiredFrom: string } {
  const from = requiredFrom === null ? null : Date.parse(requiredFrom);
  if (from !== null && from > now) return { choice: 'later', requiredFrom: timeText(from) };
  // Two weeks' warning, and an evening, when no gate is near.
  const proposed = marketInstant(marketDay(now).add({ weeks: 2 }), '20:00');
  return { choice: from === null ? 'later' : 'now', requiredFrom: timeText(proposed) };
}

export function SecondFactorRuleScreen({ rule, onBack }: Props): ReactElement {
  const connection = useConnection();
  function read(choice: Choice, typed: string): string | null {
    if (choice === 'optional') return null;
    // Any past time means at once, whatever the error of our copy of the server's clock.
    if (choice === 'now') return new Date(0).toISOString();
    const from = readTime(typed, 'requiredFrom');
    if (from <= connection.clock.now())
      throw new InputError('requiredFrom', 'That has passed. Give a later time');
    return new Date(from).toISOString();
  }
  const form = useForm(
    () => firstValues(rule, connection.clock.now()),
    ({ choice, requiredFrom }) =>
      connection.call('setSecondFactorRule', { body: { requiredFrom: read(choice, requiredFrom) } }),
    () => connection.refetch(['accounts']).then(onBack),
  );
  const { choice } = form.values;
  return (
    <FormScreen title="Authenticator apps" form={form} action="Save and tell everyone" onBack={onBack}>
      <ChoiceField
        label="An app is"
        choices={Object.keys(CHOICES) as Choice[]}
        describe={(it) => CHOICES[it]}
        {...form.field('choice')}
      />
      {choice === 'later' && (
        <TextField
          label="From"
          hint="Central European time, well away from any gate"
          {...form.field('requiredFrom')}
        />
      )}
      {choice === 'now' && rule.lackingCount > 0 && (
        <Notice intent="warning">
          Those without an app, and their API keys, can no longer bid until they set one up, however near a
          gate is.
        </Notice>
      )}
      <Hint>{lacking(rule)}.</Hint>
    </FormScreen>
  );
}
