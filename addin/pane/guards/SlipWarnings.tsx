import { Link } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactElement } from 'react';
import { at } from '../../../shared/at';
import { auctionTitle } from '../../../shared/auction/title';
import { findSlips } from '../../../shared/guards/slips';
import { isPastGate, type Assessment } from '../../sheets/ladder/assess';
import { counted } from '../../wording';
import { cellAddress } from '../../workbook/address';
import type { Position } from '../../workbook/workbook';
import { useConnection } from '../context';
import { Notice } from '../parts/Notice';
import { pastPricesQuery } from './queries';

const MOST_LISTED = 3;

interface Props {
  readonly assessment: Assessment;
  /** Where a screen is about several. */
  readonly namesAuction?: boolean;
  readonly onSelect?: (cell: Position) => void;
}

/** Bids that are allowed, but may not be what was meant. Without the server, it goes by the offer alone. */
export function SlipWarnings({ assessment, namesAuction, onSelect }: Props): ReactElement | null {
  const { specification, rows, server } = assessment;
  const past = useQuery(pastPricesQuery(useConnection(), server.auction.id)).data ?? null;
  const slips = useMemo(
    () =>
      findSlips(
        specification,
        rows.map(({ slot }) => slot.cells),
        past,
      ),
    [specification, rows, past],
  );
  if (slips.length === 0 || isPastGate(server.auction)) return null;

  const where = namesAuction ? ` in ${auctionTitle(server.auction)}` : '';
  return (
    <Notice intent="warning" title={`${counted(slips.length, 'possible slip')}${where}`}>
      {slips.slice(0, MOST_LISTED).map(({ index, message }) => {
        const { row, step } = at(rows, index).slot;
        const cell = { row, column: step.price };
        const name = `Cell ${cellAddress(cell)}`;
        return (
          <div key={index}>
            {onSelect ? (
              <Link inline onClick={() => onSelect(cell)}>
                {name}
              </Link>
            ) : (
              name
            )}
            : {message}
          </div>
        );
      })}
      {slips.length > MOST_LISTED && `And ${slips.length - MOST_LISTED} more.`}
    </Notice>
  );
}
