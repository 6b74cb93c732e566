import type { NewPayment } from '../../shared/api/payments';

const OF_STATEMENT = 'statement ';

/** What makes a payment unique in its office's books. The two kinds of key can never block each other. */
export function keyOf({
  idempotencyKey,
  statementKey,
}: Pick<NewPayment, 'idempotencyKey' | 'statementKey'>): string {
  return statementKey ? OF_STATEMENT + statementKey : `request ${idempotencyKey}`;
}

export function statementKeyIn(key: string): string | null {
  return key.startsWith(OF_STATEMENT) ? key.slice(OF_STATEMENT.length) : null;
}
