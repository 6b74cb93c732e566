import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Receipt } from '../../../shared/api/ladders';
import { timeLabel } from '../../../shared/calendar/market-time';
import { counted } from '../../wording';
import { useWorkspace } from '../context';
import { SwitchUser } from '../demo/SwitchUser';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';

const useStyles = makeStyles({ hash: { fontFamily: tokens.fontFamilyMonospace, userSelect: 'all' } });

interface Props {
  readonly auction: Auction;
  readonly receipt: Receipt;
  readonly isProven: boolean;
  readonly onClose: () => void;
}

export function ReceiptScreen({ auction, receipt, isProven, onClose }: Props): ReactElement {
  const styles = useStyles();
  const { demo } = useWorkspace().session.server;
  const isWithdrawal = receipt.bidCount === 0;
  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      actions={
        <>
          {!isWithdrawal && (
            <SwitchUser to="operator" auctionId={auction.id}>
              Demo: close the gate as the operator
            </SwitchUser>
          )}
          <Action isSecondary={demo && !isWithdrawal} onClick={onClose}>
            Back to the ladder
          </Action>
        </>
      }
    >
      <Notice
        intent="success"
        title={isWithdrawal ? 'Your ladder is withdrawn' : 'The server has your ladder'}
      >
        {isWithdrawal
          ? 'No bids bind. Your sheet is as it was.'
          : `${counted(receipt.bidCount, 'bid')}, sealed until the gate. The result will arrive by itself.`}
      </Notice>
      {!isProven && (
        <Notice intent="error" title="The receipt is not in order">
          It is not signed for the bids that you sent. Check what the server has, and call the auction office
          before the gate.
        </Notice>
      )}
      {receipt.warning && (
        <Notice intent="warning" title="Bids may be dropped">
          {receipt.warning}
        </Notice>
      )}
      <Section title="Receipt">
        <Facts
          facts={{
            Version: receipt.version,
            Received: timeLabel(Date.parse(receipt.receivedAt), 'second'),
            From: receipt.submittedBy.name,
          }}
        />
        <Hint>
          Content hash (SHA-256)
          <br />
          <span className={styles.hash}>{receipt.contentHash}</span>
        </Hint>
        {isProven && (
          <Hint>Signed by the server. Save this workbook, which keeps it for verifying the result.</Hint>
        )}
      </Section>
    </AuctionFrame>
  );
}
