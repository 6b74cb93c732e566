import { describe, expect, test } from 'vitest';
import { eventually, type Subject } from '../harness/subject';
import { addSheet, block, cellsOf, columnOf } from './fixtures';

export function functionsContract(subject: () => Subject): void {
  describe('cell functions', () => {
    test('arguments arrive as cells: text as text, blanks and omissions as null, errors as errors', async () => {
      const { name } = await addSheet(subject(), {
        blocks: [
          block('A1', [
            ['007', 0.5, true],
            [null, 0, { formula: '=1/0' }],
          ]),
        ],
      });
      await subject().user.type(name, 'E1', [
        ['=TIELINE.ARGUMENTS(A1,A1:C2)'],
        ['=TIELINE.ARGUMENTS("2027-03")'],
        ['=TIELINE.ARGUMENTS(A2,5)'],
        ['=TIELINE.ARGUMENTS(C2,B1)'],
      ]);
      await eventually(() => columnOf(subject(), name, 'E1:E4')).toEqual([
        'got ["007",[["007",0.5,true],[null,0,{"error":"#DIV/0!"}]]]',
        'got ["2027-03",null]',
        'got [null,[[5]]]',
        'got [{"error":"#DIV/0!"},[[0.5]]]',
      ]);
    });

    test('calculating waits for a slow function and for what depends on it', async () => {
      const { id, name } = await addSheet(subject(), {
        blocks: [block('A1', [[4, { formula: '=TIELINE.DOUBLE.LATER(A1)' }, { formula: '=B1+1' }]])],
      });
      await subject().workbook.calculate();
      expect(await cellsOf(subject(), id)).toEqual([[4, 8, 9]]);
      await subject().user.type(name, 'A1', [[5]]);
      await subject().workbook.calculate();
      expect(await cellsOf(subject(), id)).toEqual([[5, 10, 11]]);
    });

    test('rows spill, shrink, and stop at an occupied cell', async () => {
      const { user } = subject();
      const { id, name } = await addSheet(subject());
      await user.type(name, 'A1', [[2, '=TIELINE.STEPS(A1)']]);
      await eventually(() => cellsOf(subject(), id)).toEqual([
        [2, 1, '007', null, true],
        [null, 2, '007', null, false],
      ]);
      await user.type(name, 'A1', [[0]]);
      await eventually(() => cellsOf(subject(), id)).toEqual([[0, 'none']]);
      await user.type(name, 'A1', [[3], [null], [null, 'mine']]);
      await eventually(() => columnOf(subject(), name, 'B1:B3')).toEqual([
        { error: '#SPILL!' },
        null,
        'mine',
      ]);
    });

    test('a failure is an error that formulas can test', async () => {
      const { name } = await addSheet(subject());
      const formulas = [
        'TIELINE.FAIL("late")',
        'TIELINE.FAIL("value")',
        'TIELINE.FAIL("bug")',
        'TIELINE.TICKER(1)',
      ];
      await subject().user.type(
        name,
        'A1',
        [...formulas, 'ISNA(A1)'].map((formula) => [`=${formula}`]),
      );
      await eventually(() => columnOf(subject(), name, 'A1:A5')).toEqual([
        { error: '#N/A' },
        { error: '#VALUE!' },
        { error: '#VALUE!' },
        { error: '#VALUE!' },
        true,
      ]);
    });

    test('a stream shows each value, raises a change, and ends with its last cell', async () => {
      const { user, remote } = subject();
      const { name } = await addSheet(subject());
      const shown = () => columnOf(subject(), name, 'A1:A2');
      const openStreams = () => remote.run(({ streams }) => [...streams.keys()]);
      await user.type(name, 'A1', [['=TIELINE.TICKER("price")'], ['=TIELINE.TICKER("price")']]);
      await eventually(shown).toEqual(['open', 'open']);
      await remote.run(({ streams, FunctionError }) =>
        streams.get('price')!(new FunctionError('#N/A', 'Not yet.')),
      );
      await eventually(shown).toEqual([{ error: '#N/A' }, { error: '#N/A' }]);
      await user.type(name, 'A1', [[null]]);
      await subject().workbook.calculate();
      await remote.takeEvents();
      await remote.run(({ streams }) => streams.get('price')!(0));
      await eventually(shown).toEqual([null, 0]);
      await eventually(() => remote.takeEvents()).toContainEqual({ type: 'changed' });
      await user.type(name, 'A2', [['=TIELINE.TICKER("other")']]);
      await eventually(openStreams).toEqual(['other']);
      await user.type(name, 'A2', [[null]]);
      await eventually(openStreams).toEqual([]);
    });
  });
}
