import type { ReactElement } from 'react';
import { specify } from '../../../shared/auction/specification';
import { fetchHistory } from '../../history/fetch-history';
import { type FileLadder, readFileLadder, specificationOf } from '../../sheets/documents/file-ladders';
import { useConnection, useWorkspace } from '../context';
import type { ToolProps } from '../files/tool';
import type { BiddingProps } from '../ladder/task';
import { BacktestScreens } from './BacktestScreens';

/** For the ladder of an auction on this server. */
export function AuctionBacktest({
  server: { auction },
  sheets,
  onClose,
}: BiddingProps & { readonly onClose: () => void }): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  return (
    <BacktestScreens
      direction={auction.direction}
      specification={specify(auction)}
      readLadder={() => sheets.readForSubmission()}
      workbook={desk.workbook}
      owner={desk.registers.owner}
      fetchHistory={(series, work) => fetchHistory(connection, auction, series, work)}
      onClose={onClose}
    />
  );
}

const NOBODY = { serverId: 'files', companyId: 'files' };

/** For a ladder of an auction that is held elsewhere. */
export function FileBacktest({
  workbook,
  ladder,
  onBack,
}: ToolProps & { readonly ladder: FileLadder }): ReactElement {
  return (
    <BacktestScreens
      direction={ladder.direction}
      specification={specificationOf(ladder)}
      readLadder={() => readFileLadder(workbook, ladder)}
      workbook={workbook}
      owner={NOBODY}
      onClose={onBack}
    />
  );
}
