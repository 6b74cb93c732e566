import { expect, test } from 'vitest';
import type { User } from '../../shared/api/accounts';
import { ProblemError } from './client';
import { explainedForDemo } from './demo-refusal';

const oneClick = { email: 'trader@alpha.example', password: 'public' };
const demo = { password: 'public', users: [{ email: oneClick.email } as User] };
const refusal = (code: string) => new ProblemError({ type: '', title: '', status: 401, code, detail: 'No.' });

test.each(['wrong-credentials', 'code-required', 'forbidden'])(
  '%s at one click names the way out',
  (code) => {
    const { problem } = explainedForDemo(refusal(code), oneClick, demo) as ProblemError;
    expect(problem.code).toBe(code);
    expect(problem.detail).toMatch(/^trader@alpha.example.*restart the demo/);
  },
);

test.each([
  ['a mistyped password', { ...oneClick, password: 'typo' }, demo],
  ['a wrong code', { ...oneClick, code: '123456' }, demo],
  ["a visitor's own account", { ...oneClick, email: 'own@alpha.example' }, demo],
  ['a real server', oneClick, undefined],
])("%s keeps the server's words", (_, credentials, accounts) => {
  const error = refusal('wrong-credentials');
  expect(explainedForDemo(error, credentials, accounts)).toBe(error);
});
