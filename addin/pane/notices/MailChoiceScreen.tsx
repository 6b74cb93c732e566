import { Field, Radio, RadioGroup, Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { MAIL_CHOICES, type MailChoice, type NoticeSettings } from '../../../shared/api/notices';
import { useConnection, useWorkspace } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';

const TITLE = 'Notices by e-mail';

const LABELS: Record<MailChoice, string> = {
  all: 'All notices',
  important: 'All but the offers and results of daily auctions',
  none: 'None',
};

interface Props {
  readonly onDone: () => void;
}

function Choice({ settings, onDone }: Props & { readonly settings: NoticeSettings }): ReactElement {
  const { call } = useConnection();
  const { session } = useWorkspace();
  const form = useForm({ byMail: settings.byMail }, (body) => call('setNoticeSettings', { body }), onDone);
  return (
    <FormScreen title={TITLE} form={form} action="Save" onBack={onDone}>
      {!settings.sendsMail && (
        <Notice intent="info">This server sends no mail. Your choice counts once it does.</Notice>
      )}
      <Field label={`Send to ${session.user.email}`}>
        <RadioGroup
          value={form.values.byMail}
          onChange={(_, { value }) => form.change({ byMail: value as MailChoice })}
        >
          {MAIL_CHOICES.map((choice) => (
            <Radio key={choice} value={choice} label={LABELS[choice]} />
          ))}
        </RadioGroup>
      </Field>
      <Hint>Every notice appears in the pane. One that tells of sealed bids is never mailed.</Hint>
    </FormScreen>
  );
}

export function MailChoiceScreen({ onDone }: Props): ReactElement {
  const { call } = useConnection();
  const { data, error } = useQuery({
    queryKey: ['notice-settings'],
    queryFn: () => call('getNoticeSettings', {}),
    gcTime: 0,
  });
  if (data) return <Choice settings={data} onDone={onDone} />;
  return (
    <Screen title={TITLE} onBack={onDone}>
      {error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Fetching your choice" />}
    </Screen>
  );
}
