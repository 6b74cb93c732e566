import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Cell } from '../../../shared/formats/cell';
import { checkGrid, type DayGrid, gridRegister } from '../../sheets/secondary/day-grid';
import type { CellFault } from '../../sheets/parts/table';
import { counted } from '../../wording';
import { useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { ButtonRow } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice } from '../parts/Notice';
import { SmallButton } from '../parts/SmallButton';

interface GridInput {
  readonly open: () => void;
  /** The figure of each hour. It throws if the sheet has faults, and `panel` then lists them. */
  readonly read: () => Promise<number[]>;
  readonly panel: ReactElement;
}

/** A sheet as one input of a form. `gridOf` throws while the form's other fields do not tell its days. */
export function useGrid(gridOf: () => DayGrid, readCell: (cell: Cell) => number): GridInput {
  const { desk } = useWorkspace();
  const [found, setFound] = useState<{ key: string; faults: readonly CellFault[] }>();
  const opening = useMutation({
    async mutationFn() {
      const grid = gridOf();
      await desk.registers.open(grid.key, gridRegister(grid));
    },
  });
  const open = (): void => opening.mutate();
  return {
    open,
    async read() {
      const grid = gridOf();
      const { figures, faults } = await checkGrid(desk, grid, readCell);
      setFound({ key: grid.key, faults });
      if (faults.length > 0)
        throw new Error(`The sheet has ${counted(faults.length, 'fault')}, listed above.`);
      return figures;
    },
    panel: (
      <>
        <ButtonRow>
          <SmallButton onClick={open}>Open the sheet</SmallButton>
        </ButtonRow>
        <ErrorNotice error={opening.error} />
        <FaultList
          faults={found?.faults ?? []}
          onSelect={(cell) =>
            void desk.registers.show(found?.key ?? '', cell).catch(() => setFound(undefined))
          }
        />
      </>
    ),
  };
}

interface ChoiceProps {
  readonly grid: GridInput;
  readonly value: boolean;
  readonly onChange: (isByHour: boolean) => void;
}

/** Switches a form from one figure to the sheet, and opens that. */
export function GridChoice({ grid, value, onChange }: ChoiceProps): ReactElement {
  return (
    <>
      <CheckField
        label="Hour by hour, in a sheet"
        value={value}
        onChange={(isByHour) => {
          onChange(isByHour);
          if (isByHour) grid.open();
        }}
      />
      {value && grid.panel}
    </>
  );
}
