import type { ReactElement } from 'react';
import type { CellFault } from '../../sheets/parts/table';
import { counted } from '../../wording';
import { cellAddress } from '../../workbook/address';
import type { Position } from '../../workbook/workbook';
import { Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

const MOST_LISTED = 100;

interface Props {
  readonly faults: readonly CellFault[];
  /** Such as ` on the maintenance sheet`, where a screen lists the faults of several. */
  readonly where?: string;
  readonly onSelect: (cell: Position) => void;
}

export function FaultList({ faults, where = '', onSelect }: Props): ReactElement | null {
  if (faults.length === 0) return null;
  return (
    <Section title={`${counted(faults.length, 'fault')} to mend${where}`}>
      <Rows
        label="Faults"
        items={faults}
        limit={MOST_LISTED}
        row={({ cell, message }) => ({
          title: `⚠ Cell ${cellAddress(cell)}`,
          detail: `${message}.`,
          onClick: () => onSelect(cell),
        })}
      />
    </Section>
  );
}
