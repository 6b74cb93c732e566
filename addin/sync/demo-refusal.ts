import type { Credentials } from '../../shared/api/accounts';
import type { DemoAccounts } from '../../shared/api/demo';
import { ProblemError } from './client';

const CHANGES: Readonly<Record<string, string>> = {
  'wrong-credentials': "This demo account's password has been changed. Sign in with the new one",
  'code-required':
    'This demo account has been given an authenticator app. Sign out, and sign in with its code',
  forbidden: "This demo account has been suspended. Reinstate it as its company's administrator",
};

/** The demo's one-click sign-in fails once a visitor has changed the account. This says so, and the way out. */
export function explainedForDemo(
  error: unknown,
  { email, password, code }: Credentials,
  demo: DemoAccounts | undefined,
): unknown {
  const isOneClick = !code && password === demo?.password && demo.users.some((user) => user.email === email);
  if (!isOneClick || !(error instanceof ProblemError)) return error;
  const change = CHANGES[error.problem.code];
  if (!change) return error;
  return new ProblemError({
    ...error.problem,
    detail: `${email}: ${change}, or restart the demo, which restores its accounts.`,
  });
}
