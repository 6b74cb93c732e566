import type { ReactElement } from 'react';
import type { Admission } from '../../../shared/api/participants';
import { marketDay } from '../../../shared/calendar/market-time';
import { dateLabel, monthsLabel } from '../../../shared/calendar/wording';
import { ratingLabel } from '../../../shared/participants/ratings';
import { scopeLabel } from '../../../shared/participants/wording';
import { euros } from '../../../shared/wording';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { useConnection, useWorkspace } from '../context';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { SmallButton } from '../parts/SmallButton';
import type { BorderTask } from './border-task';

interface Props {
  readonly admission: Admission;
  readonly onTask: (task: BorderTask) => void;
}

function paperDetail(paper: Admission['papers'][number], today: string): string {
  const { purpose, receivedOn, countsFrom, due } = paper;
  const from = `counts for auctions from ${dateLabel(countsFrom)}`;
  if (receivedOn)
    return `${purpose}. Came on ${dateLabel(receivedOn)}${countsFrom > today ? `, and ${from}` : ''}.`;
  if (due) return `${purpose}. Due by ${dateLabel(due.on)} for ${due.auction}.`;
  return countsFrom > today ? `${purpose}. If it comes today, it ${from}.` : `${purpose}.`;
}

export function Papers({ admission: { papers }, onTask }: Props): ReactElement | null {
  const isOperator = useWorkspace().session.user.role === 'operator';
  const today = marketDay(useConnection().clock.now()).toString();
  if (papers.length === 0) return null;
  return (
    <Section title="Papers">
      {isOperator && <Hint>Choose a paper to record that it has come.</Hint>}
      <Rows
        label="Papers"
        items={papers}
        row={(paper) => ({
          title: paper.title,
          aside: paper.receivedOn ? (
            '✓ On file'
          ) : paper.isNeededToBid ? (
            <strong>Missing</strong>
          ) : (
            'Not on file'
          ),
          detail: paperDetail(paper, today),
          onClick: isOperator ? () => onTask({ name: 'paper', paper }) : undefined,
        })}
      />
    </Section>
  );
}

export function CoverNeeded({ admission }: Pick<Props, 'admission'>): ReactElement | null {
  const { guarantee, bidCover, creditLimit } = readRulebook(admission.rulebook).participation;
  if (!guarantee && !bidCover && !creditLimit) return null;
  return (
    <Section title="Cover needed">
      {guarantee && (
        <Hint>
          For {scopeLabel(guarantee.scope)}: a guarantee of at least {euros(guarantee.minimum)}
          {guarantee.lowestRating &&
            `, from a bank rated ${ratingLabel(guarantee.lowestRating)} or better`}.{' '}
          {admission.lacksGuarantee && <strong>It is missing.</strong>}
        </Hint>
      )}
      {creditLimit && (
        <Hint>
          A deposit or guarantee for what is owed and for the most that the bids could cost, with VAT. Bids
          beyond that are dropped at the gate.
        </Hint>
      )}
      {bidCover && (
        <Hint>
          For {scopeLabel(bidCover.scope)}: a deposit or guarantee for the full value of all bids, plus VAT,
          booked by {bidCover.asOf} on the day of the auction.
        </Hint>
      )}
    </Section>
  );
}

export function BalanceGroups({ admission, onTask }: Props): ReactElement | null {
  const isOperator = useWorkspace().session.user.role === 'operator';
  if (!readRulebook(admission.rulebook).participation.balanceGroup) return null;
  return (
    <Section
      title="Balance group"
      aside={
        isOperator && (
          <SmallButton onClick={() => onTask({ name: 'balance-group' })}>Record a group</SmallButton>
        )
      }
    >
      {admission.balanceGroups.length === 0 ? (
        <Hint>None is recorded. The office records it from the group&apos;s written acknowledgement.</Hint>
      ) : (
        <Rows
          label="Balance groups"
          items={admission.balanceGroups}
          row={({ name, eic, firstMonth }) => ({
            title: name,
            aside: `From ${monthsLabel(firstMonth)}`,
            detail: eic,
          })}
        />
      )}
    </Section>
  );
}

export function Partnerships({ admission, onTask }: Props): ReactElement | null {
  const { role, company } = useWorkspace().session.user;
  const { counterpart: notice } = readRulebook(admission.rulebook).participation;
  if (!notice) return null;
  const mayNotify =
    company.kind === 'office' ? role === 'operator' : role === 'trader' || role === 'administrator';
  return (
    <Section
      title="1:1 counterpart"
      aside={
        mayNotify &&
        admission.status !== 'excluded' && (
          <SmallButton onClick={() => onTask({ name: 'new-partnership' })}>Name a counterpart</SmallButton>
        )
      }
    >
      {admission.partnerships.length === 0 ? (
        <Hint>None. One is named for whole months, {notice.workingDays} working days ahead.</Hint>
      ) : (
        <Rows
          label="Partnerships"
          items={admission.partnerships}
          row={(partnership) => {
            const { counterpart, firstMonth, lastMonth, awaits } = partnership;
            const name = awaits === 'participant' ? 'confirm-partnership' : 'end-partnership';
            return {
              title: counterpart.name,
              aside:
                awaits === 'participant' ? <strong>To confirm</strong> : awaits ? 'Unconfirmed' : '✓ Agreed',
              detail: monthsLabel(firstMonth, lastMonth),
              onClick: mayNotify ? () => onTask({ name, partnership }) : undefined,
            };
          }}
        />
      )}
    </Section>
  );
}
