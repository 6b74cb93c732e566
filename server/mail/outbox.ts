import type { Queries } from '../platform/database/database';

export interface NewMail {
  to: string;
  subject: string;
  text: string;
}

/** Call it in the command's transaction, and only where `context.sendsMail`. */
export async function queueMail(transaction: Queries, ...mails: NewMail[]): Promise<void> {
  await transaction.mail.createMany({ data: mails });
}
