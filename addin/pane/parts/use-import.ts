import { useRef, useState } from 'react';
import { Ambiguity, type Choices, type Source } from '../../../shared/formats/source';
import type { Taken } from './take-source';

export interface Question {
  readonly ambiguity: Ambiguity;
  readonly answer?: string;
}

interface State<T> {
  readonly taken?: Taken;
  readonly questions: readonly Question[];
  readonly isReading?: boolean;
  /** What was understood. There is none while a question is open. */
  readonly value?: T;
  readonly error?: Error;
}

export interface Import<T> extends State<T> {
  readonly take: (taking: Promise<Taken>) => void;
  readonly answer: (question: Question, answer: string) => void;
  readonly clear: () => void;
}

/** Reads what the user chooses in an `ImportField`, and again with each answer. It writes nothing. */
export function useImport<T>(
  read: (source: Source, choices: Choices, others: readonly Source[]) => Promise<T>,
): Import<T> {
  const [state, setState] = useState<State<T>>({ questions: [] });
  const latest = useRef(0);

  async function run(taking: Promise<Taken> | Taken, questions: readonly Question[]): Promise<void> {
    const turn = ++latest.current;
    let taken = 'source' in taking ? taking : undefined;
    setState({ taken, questions, isReading: true });
    let next: State<T>;
    try {
      taken = await taking;
      const choices = Object.fromEntries(questions.map(({ ambiguity, answer }) => [ambiguity.field, answer]));
      next = { taken, questions, value: await read(taken.source, choices, taken.others ?? []) };
    } catch (error) {
      if (error instanceof Ambiguity) next = { taken, questions: [...questions, { ambiguity: error }] };
      else next = { taken, questions, error: error instanceof Error ? error : new Error(String(error)) };
    }
    // A slow file must not replace one that was chosen after it.
    if (turn === latest.current) setState(next);
  }

  return {
    ...state,
    take: (taking) => void run(taking, []),
    answer(question, answer) {
      // Later questions came from the earlier answer, so they are asked anew.
      const earlier = state.questions.slice(0, state.questions.indexOf(question));
      if (state.taken) void run(state.taken, [...earlier, { ...question, answer }]);
    },
    clear() {
      latest.current += 1;
      setState({ questions: [] });
    },
  };
}
