import { FunctionError, type CellFunction, type FunctionValue } from '../../../addin/workbook/cell-function';

/** The open streams of TICKER, by its argument. */
export const streams = new Map<string, (value: FunctionValue | FunctionError) => void>();

const parameter = (name: string, more = {}) => ({ name, description: `The ${name}.`, ...more });

export const testFunctions: CellFunction[] = [
  {
    id: 'ARGUMENTS',
    description: 'Shows what it was given.',
    parameters: [parameter('cell'), parameter('cells', { range: true, optional: true })],
    spills: false,
    call: (args) => `got ${JSON.stringify(args)}`,
  },
  {
    id: 'DOUBLE.LATER',
    description: 'Doubles a number, and takes its time.',
    parameters: [parameter('number')],
    spills: false,
    call: ([value]) => new Promise((resolve) => setTimeout(resolve, 50, 2 * Number(value))),
  },
  {
    id: 'STEPS',
    description: 'Spills so many rows.',
    parameters: [parameter('count')],
    spills: true,
    call: ([count]) =>
      count === 0
        ? 'none'
        : Array.from({ length: Number(count) }, (_, step) => [step + 1, '007', '', step === 0]),
  },
  {
    id: 'FAIL',
    description: 'Fails in the way that it is told to.',
    parameters: [parameter('how')],
    spills: false,
    call([how]) {
      if (how === 'late') return Promise.reject(new FunctionError('#N/A', 'The auction is still open.'));
      throw how === 'value' ? new FunctionError('#VALUE!', 'The price is blank.') : new Error('A bug.');
    },
  },
  {
    id: 'TICKER',
    description: 'Shows what the test sends.',
    parameters: [parameter('name')],
    spills: false,
    stream([name], emit) {
      if (typeof name !== 'string') throw new FunctionError('#VALUE!', 'Give a name.');
      streams.set(name, emit);
      emit('open');
      return () => void streams.delete(name);
    },
  },
];
