import type { Request } from 'express';
import { invalidRequest, Refusal } from './problem';

/** What makes a change to a versioned document safe to send twice, and safe from overwriting a colleague's. */
export interface Precondition {
  /** The version that the change replaces. */
  version: number;
  idempotencyKey: string;
}

export const IDEMPOTENCY_KEY = /^[!-~]{1,200}$/;

// A proxy that compresses replies marks their tags as weak.
const VERSION_TAG = /^(?:W\/)?("?)(\d{1,9})\1$/;

export function readPrecondition(request: Request): Precondition {
  const tag = request.get('If-Match');
  const idempotencyKey = request.get('Idempotency-Key');
  if (!tag) {
    throw new Refusal(
      'header-required',
      'Send If-Match with the version that you replace: "0" for the first.',
    );
  }
  if (!idempotencyKey) {
    throw new Refusal(
      'header-required',
      'Send an Idempotency-Key, such as a UUID, and keep it for any retry.',
    );
  }
  const version = VERSION_TAG.exec(tag)?.[2];
  if (version === undefined) {
    throw invalidRequest([{ field: 'If-Match', message: 'Give one version, such as "3"' }]);
  }
  if (!IDEMPOTENCY_KEY.test(idempotencyKey)) {
    throw invalidRequest([
      { field: 'Idempotency-Key', message: 'Use up to 200 ASCII characters and no spaces' },
    ]);
  }
  return { version: Number(version), idempotencyKey };
}
