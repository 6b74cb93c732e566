import { Temporal } from 'temporal-polyfill';
import type { Nomination } from '../../../shared/api/nominations';
import type { ApiRight, ApiRightMovement } from '../../../shared/api/rights';
import { type Entry, movementEntry, nominationEntry } from '../../../shared/nominations/position';
import { spanOfDay } from '../../../shared/rights/hours';
import type { RightMovement } from '../../../shared/rights/ledger';
import { capitalised } from '../../wording';

/** What the server has for some days. */
export interface Ledger {
  readonly rights: readonly ApiRight[];
  readonly movements: readonly (Omit<ApiRightMovement, 'runs'> & RightMovement)[];
  readonly nominations: readonly Nomination[];
}

export interface LedgerEntry extends Entry {
  readonly direction: string;
  readonly holder: ApiRight['holder'];
  readonly title: string;
  /** The right that moved, or who nominated. */
  readonly source: string;
  readonly at: number;
}

export function versionSource({ submittedBy, reason }: Nomination): string {
  return submittedBy === null ? `Reduced: ${reason ?? ''}` : `Sent by ${submittedBy}`;
}

/** The sheet, the pane and the cell function all add these up. */
export function entriesOf({ rights, movements, nominations }: Ledger): LedgerEntry[] {
  const rightsById = new Map(rights.map((right) => [right.id, right]));
  return [
    ...movements.flatMap((movement) => {
      const right = rightsById.get(movement.rightId);
      // It arose between the two requests, and the event that tells of it brings both again.
      if (!right) return [];
      return {
        ...movementEntry(movement, right.class),
        direction: right.direction,
        holder: right.holder,
        title: movement.note,
        source: movement.note.includes(right.title) ? capitalised(movement.kind) : right.title,
        at: Date.parse(movement.bookedAt),
      };
    }),
    ...nominations.map((nomination) => ({
      ...nominationEntry(spanOfDay(Temporal.PlainDate.from(nomination.day)).from, nomination.mw),
      direction: nomination.direction,
      holder: nomination.holder,
      title: `${capitalised(nomination.kind)} nomination, version ${nomination.version}`,
      source: versionSource(nomination),
      at: Date.parse(nomination.receivedAt),
    })),
  ];
}
