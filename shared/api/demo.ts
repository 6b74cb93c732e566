import * as z from 'zod';
import { userSchema } from './accounts';
import { instantSchema } from './fields';

export const demoAccountsSchema = z.object({
  password: z.string().describe('The same for every demo account'),
  users: z.array(userSchema).describe('The trader that a newcomer should try comes first'),
});
export type DemoAccounts = z.infer<typeof demoAccountsSchema>;

export const demoStatementSchema = z.object({ name: z.string(), text: z.string().describe('CSV') });
export type DemoStatement = z.infer<typeof demoStatementSchema>;

export const clockMoveSchema = z.strictObject({ to: instantSchema.describe('Not before the present') });

export const clockSchema = z.object({ now: instantSchema });
