import { InputError } from '../input-error';

/** What is wrong with a document, with the reason code that an acknowledgement gives for it. */
export class Rejection extends InputError {
  constructor(
    readonly code: string,
    readonly text: string,
    readonly seriesId?: string,
  ) {
    super('file', seriesId === undefined ? text : `Series ${seriesId}: ${text}`);
  }
}

/** Says in which series a rejection was found. */
export function inSeries<T>(seriesId: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Rejection ? new Rejection(error.code, error.text, seriesId) : error;
  }
}
