import { Button, Field, Radio, RadioGroup, Spinner } from '@fluentui/react-components';
import { Table20Regular } from '@fluentui/react-icons';
import { use, type ReactElement, type ReactNode } from 'react';
import { asSentence, counted } from '../../../shared/wording';
import type { Workbook } from '../../workbook/workbook';
import { WorkspaceContext } from '../context';
import { ChoiceField } from './fields';
import { FileButton } from './FileButton';
import { Hint, Pair, Section } from './Layout';
import { Notice } from './Notice';
import { takeFiles, takeSelection } from './take-source';
import type { Import, Question } from './use-import';

interface Props<T> {
  /** From `useImport`. The screen's main action uses its `value`. */
  readonly input: Import<T>;
  /** Which formats and columns are expected. It shows until something has been read. */
  readonly hint: string;
  readonly takesSeveral?: boolean;
  /** Default: the signed-in user's. */
  readonly workbook?: Workbook;
  /** Shows what was understood. The value's `notes` follow it. */
  readonly children: (value: T) => ReactNode;
}

const MOST_RADIOS = 4;

function QuestionField({
  ambiguity: { problem, options },
  answer = '',
  onAnswer,
}: Question & { readonly onAnswer: (answer: string) => void }): ReactElement {
  if (options.length > MOST_RADIOS) {
    return (
      <ChoiceField
        label={asSentence(problem)}
        value={answer}
        onChange={onAnswer}
        choices={[...(answer ? [] : ['']), ...options.map(({ value }) => value)]}
        describe={(choice) => options.find(({ value }) => value === choice)?.label ?? 'Choose one'}
      />
    );
  }
  return (
    <Field label={asSentence(problem)}>
      <RadioGroup value={answer} onChange={(_, { value }) => onAnswer(value)}>
        {options.map(({ value, label }) => (
          <Radio key={value} value={value} label={label} />
        ))}
      </RadioGroup>
    </Field>
  );
}

/** Takes a file or the selected cells, asks about what is ambiguous, and shows what it understood. */
export function ImportField<T extends { readonly notes: readonly string[] }>({
  input,
  hint,
  takesSeveral,
  children,
  ...props
}: Props<T>): ReactElement {
  const workspace = use(WorkspaceContext);
  const workbook = props.workbook ?? workspace?.desk.workbook;
  const { taken, questions, value, error } = input;
  return (
    <>
      {!value && <Hint>{hint}</Hint>}
      <Pair>
        <FileButton
          takesSeveral={takesSeveral}
          onChoose={(file, others) => input.take(takeFiles(file, others))}
        />
        <Button icon={<Table20Regular />} onClick={() => workbook && input.take(takeSelection(workbook))}>
          Use selection
        </Button>
      </Pair>
      {questions.map((question, index) => (
        <QuestionField key={index} {...question} onAnswer={(answer) => input.answer(question, answer)} />
      ))}
      {input.isReading && <Spinner size="tiny" label="Reading" />}
      {error && (
        <Notice intent="error" title={takesSeveral ? undefined : taken?.source.name}>
          {asSentence(error.message)}
        </Notice>
      )}
      {taken && value && (
        <Section title="What was read">
          <Hint>
            From {taken.others?.length ? counted(taken.others.length + 1, 'file') : taken.source.name}
          </Hint>
          {children(value)}
          {[...taken.notes, ...value.notes].map((note) => (
            <Notice key={note} intent="info">
              {asSentence(note)}
            </Notice>
          ))}
        </Section>
      )}
    </>
  );
}
