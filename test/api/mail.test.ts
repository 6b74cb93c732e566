import { expect, test } from 'vitest';
import { queueMail } from '../../server/mail/outbox';
import { emailOf, useMarket } from '../support/server';
import { useSmtp } from '../support/smtp';
import { notify } from '../../server/notices/notify';

const smtp = useSmtp();
const market = useMarket({}, smtp.settings);

test('mail goes out', async () => {
  const { general } = market.server.context.databases;
  await queueMail(general, { to: 'a@test.example', subject: 'Hi', text: 'There' });
  expect((await smtp.nextMail('a@test.example')).text).toContain('There');
  await notify(general, { to: [market.companies.B.id], at: 0, kind: 'x', title: 'T', text: 'Body' });
  expect((await smtp.nextMail(emailOf('rival'))).text).toContain('Body');
});
