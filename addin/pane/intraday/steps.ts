import type { IntradaySession } from '../../../shared/api/intraday';
import { isLate } from '../../../shared/auction/bid-rules';
import { timeLabel } from '../../../shared/calendar/market-time';
import { dateLabel } from '../../../shared/calendar/wording';
import { type Step, STEPS } from '../../../shared/intraday/terms';
import { countdownText } from '../parts/countdown-text';

export const STEP_LABELS: Readonly<Record<Step, string>> = {
  opensAt: 'Requests open',
  closesAt: 'Requests close',
  assessmentAt: 'Assessment',
  acceptanceAt: 'Final acceptance',
  matchingAt: 'Schedules due',
  repeatedMatchingAt: 'Repeated matching',
};

/** `10:15 CEST` on the delivery day, and `Wed 5 May, 18:00 CEST` on another. */
export function stepTime(instant: string, deliveryDay: string): string {
  return timeLabel(Date.parse(instant))
    .replace(`${dateLabel(deliveryDay)}, `, '')
    .replace(/ \d{4},/, ',');
}

/** `null` once it is over, or if it is not held. */
export function nextStep(session: IntradaySession, now: number): Step | null {
  if (session.status !== 'scheduled') return null;
  return STEPS.find((step) => session[step] !== null && !isLate(now, Date.parse(session[step]))) ?? null;
}

/** The second that is running is not counted, so that the pane never promises more time than there is. */
export function timeLeft(instant: string, now: number): string {
  return countdownText(Date.parse(instant) - now - 1);
}

export function progressText(session: IntradaySession, now: number): string {
  if (session.status === 'maintenance') return 'Not held: weekly maintenance';
  if (session.status === 'cancelled') return 'Cancelled';
  const step = nextStep(session, now);
  return step ? `${STEP_LABELS[step]} in ${timeLeft(session[step] ?? '', now)}` : 'Closed';
}
