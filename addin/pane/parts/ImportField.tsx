import { Button, Field, Radio, RadioGroup, Spinner } from '@fluentui/react-components';
import { Table20Regular } from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { asSentence } from '../../../shared/wording';
import { useWorkspace } from '../context';
import { ChoiceField } from './fields';
import { FileButton } from './FileButton';
import { Hint, Pair, Section } from './Layout';
import { Notice } from './Notice';
import { takeFile, takeSelection } from './take-source';
import type { Import, Question } from './use-import';

interface Props<T> {
  /** From `useImport`. The screen's main action uses its `value`. */
  readonly input: Import<T>;
  /** Which formats and columns are expected. It shows until something has been read. */
  readonly hint: string;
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
  children,
}: Props<T>): ReactElement {
  const { workbook } = useWorkspace().desk;
  const { taken, questions, value, error } = input;
  return (
    <>
      {!value && <Hint>{hint}</Hint>}
      <Pair>
        <FileButton onChoose={(file) => input.take(takeFile(file))} />
        <Button icon={<Table20Regular />} onClick={() => input.take(takeSelection(workbook))}>
          Use selection
        </Button>
      </Pair>
      {questions.map((question, index) => (
        <QuestionField key={index} {...question} onAnswer={(answer) => input.answer(question, answer)} />
      ))}
      {input.isReading && <Spinner size="tiny" label="Reading" />}
      {error && (
        <Notice intent="error" title={taken?.source.name}>
          {asSentence(error.message)}
        </Notice>
      )}
      {taken && value && (
        <Section title="What was read">
          <Hint>From {taken.source.name}</Hint>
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
