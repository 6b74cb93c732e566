import { expect, test } from 'vitest';
import type { CellFunction } from '../cell-function';
import { functionsMetadata } from './functions-metadata';

const clear: CellFunction = {
  id: 'CLEAR',
  description: 'Clears bids.',
  parameters: [
    { name: 'bids', description: 'MW and price.', range: true },
    { name: 'rules', description: 'A rulebook.', optional: true },
  ],
  spills: true,
  call: () => [[1]],
};

test('ranges and spills are matrices, and only a stream has options', () => {
  const gate = { id: 'AUCTION.GATE', description: 'The gate.', parameters: [], spills: false };
  expect(functionsMetadata([clear, { ...gate, stream: () => () => undefined }])).toStrictEqual({
    allowErrorForDataTypeAny: true,
    functions: [
      {
        id: 'CLEAR',
        name: 'CLEAR',
        description: 'Clears bids.',
        parameters: [
          {
            name: 'bids',
            description: 'MW and price.',
            type: 'any',
            dimensionality: 'matrix',
            optional: false,
          },
          {
            name: 'rules',
            description: 'A rulebook.',
            type: 'any',
            dimensionality: 'scalar',
            optional: true,
          },
        ],
        result: { type: 'any', dimensionality: 'matrix' },
      },
      {
        id: 'AUCTION.GATE',
        name: 'AUCTION.GATE',
        description: 'The gate.',
        parameters: [],
        result: { type: 'any', dimensionality: 'scalar' },
        options: { stream: true },
      },
    ],
  });
});

test.each(['MW', 'clear', '1ST', 'BID1', 'TWO WORDS'])('the id %s is refused', (id) => {
  expect(() => functionsMetadata([{ ...clear, id }])).toThrow(id);
});

test('an id is refused the second time', () => {
  expect(() => functionsMetadata([clear, clear])).toThrow('Two cell functions have the id CLEAR');
});
