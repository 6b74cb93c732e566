import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { useRef, useState, type ReactElement } from 'react';
import type { IssuedLink } from '../../../shared/api/passwords';
import { Action } from '../parts/Action';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { minuteLabel } from './wording';

const useStyles = makeStyles({
  row: { display: 'flex', gap: tokens.spacingHorizontalXS },
  input: { flexGrow: 1, minWidth: 0 },
  text: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    textOverflow: 'ellipsis',
  },
  button: { minWidth: '64px' },
});

/** A secret to copy now, since the server keeps only its hash. */
export function ShownOnce({
  label,
  value,
}: {
  readonly label: string;
  readonly value: string;
}): ReactElement {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome('Copied');
    } catch {
      // A pane that is framed, or served without HTTPS, may not be allowed the clipboard.
      input.current?.select();
      setOutcome('It is selected. Press Ctrl+C, or ⌘C on a Mac');
    }
  }
  return (
    <Field
      label={label}
      validationState="none"
      validationMessage={outcome && { children: outcome, role: 'status' }}
    >
      <div className={styles.row}>
        <Input
          ref={input}
          className={styles.input}
          input={{ className: styles.text }}
          readOnly
          value={value}
          onFocus={({ target }) => target.select()}
        />
        <Button className={styles.button} aria-label={`Copy: ${label}`} onClick={() => void copy()}>
          Copy
        </Button>
      </div>
    </Field>
  );
}

/** What became of a new invitation or reset link. */
export function LinkOutcome({
  link: { email, expiresAt, handOver },
}: {
  readonly link: IssuedLink;
}): ReactElement {
  const until = `It works once, until ${minuteLabel(expiresAt)}.`;
  if (!handOver)
    return (
      <Notice intent="success">
        A mail with the link is on its way to {email}. {until}
      </Notice>
    );
  return (
    <>
      <Notice intent="info">
        Give this to {email} alone: it is shown only now. {until}
      </Notice>
      <ShownOnce key={handOver.url} label="Link, for a browser" value={handOver.url} />
      <ShownOnce key={handOver.linkCode} label="Code, for Excel" value={handOver.linkCode} />
    </>
  );
}

interface Props {
  readonly title: string;
  readonly link: IssuedLink;
  readonly onDone: () => void;
}

export function LinkScreen({ title, link, onDone }: Props): ReactElement {
  return (
    <Screen title={title} actions={<Action onClick={onDone}>Done</Action>}>
      <LinkOutcome link={link} />
    </Screen>
  );
}
