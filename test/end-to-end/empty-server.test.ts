import { beforeAll, expect, test } from 'vitest';
import type { RunningServer } from '../../server/start';
import { eicOf, NEW_PASSWORD } from '../support/accounts';
import { startScratchPostgres } from '../support/database';
import { startTestServer, TestClock } from '../support/server';
import { runTieline } from '../support/server-command';
import { useStage } from './scene';

const clock = new TestClock();
let server: RunningServer;
let databaseUrl: string;

beforeAll(async () => {
  const postgres = await startScratchPostgres();
  databaseUrl = await postgres.newDatabase();
  // The command's link runs on the real clock.
  clock.time = Date.now();
  server = await startTestServer(databaseUrl, { clock });
  return () => server.stop().then(() => postgres.stop());
});
const scene = useStage('browser', () => server.url);

test(
  'one command and the workbook take an empty server to a published result',
  { timeout: 300_000 },
  async () => {
    const { stage } = scene;
    const { field } = stage;
    async function join(link: string, home = 'Auctions Open Results') {
      await stage.page.goto(link);
      await field('New password').fill(NEW_PASSWORD);
      await field('The same again').fill(NEW_PASSWORD);
      await stage.click('Set the password and sign in');
      await stage.sees(home);
    }
    async function takeLinkAndLeave() {
      await stage.click(/^Invite$/);
      const link = await field('Link, for a browser').inputValue();
      await stage.click('Sign out');
      return link;
    }
    async function returnAt(time: string, email: string) {
      await stage.click('Sign out');
      clock.time = Date.parse(time);
      await server.sweeper.sweep();
      await stage.signIn(email, NEW_PASSWORD);
    }

    const command = runTieline(
      [
        'add-operator',
        '--eic',
        eicOf('tso'),
        '--office',
        'Example TSO',
        '--name',
        'Operator',
        '--email',
        'operator@tso.example',
        '--public-url',
        server.url,
      ],
      { env: { DATABASE_URL: databaseUrl } },
    );
    expect(await command.exited).toBe(0);
    await join(/http\S+#code=\w+/.exec(command.output.stdout)![0]);
    await stage.inspect('empty-server');
    await returnAt('2060-12-01T08:00:00Z', 'operator@tso.example');

    await stage.click('Set up a border');
    await stage.sees('Borders');
    await stage.click('Set up a border');
    await field('Rulebook').selectOption('sk-hu-2004');
    await field('Your area').selectOption('SK');
    await stage.click('Set it up');
    await stage.click('Go to its calendar');
    await stage.sees('The timetable has dates for 24 to come');
    await stage.click('Open as a sheet');
    const calendar = 'Calendar HU-SK 2061';
    await expect.poll(async () => (await stage.user.selection()).sheetName).toBe(calendar);
    await stage.shows(calendar, 'A7:B7', [['SK-HU', '2061-01']]);
    await stage.user.type(calendar, 'E7', [
      ['2060-12-01 12:00', '2060-12-01 12:00', '2060-12-02 12:00', '2060-12-02 15:00'],
    ]);
    await stage.click('Check and save');
    await stage.click('Announce 24 auctions');
    await stage.sees('Announced 24 auctions');

    await stage.visit('Offers');
    await stage.click('Open the offer sheet');
    await stage.sees('Refresh the offer sheet');
    await stage.shows('Offers', 'A6', [['SK-HU-2061-01']]);
    await stage.user.type('Offers', 'D6', [['final', 100]]);
    await stage.click('Review and publish');
    await stage.click('Publish 1 offer');
    await stage.sees('1 of 1 offer published');

    await stage.visit('Participants');
    await stage.click('Register a participant');
    const details = {
      'EIC code': eicOf('trading'),
      Name: 'Example Trading',
      Address: '1 Example Street',
      'VAT rate': '20',
    };
    for (const [name, value] of Object.entries(details))
      await stage.pane.getByRole('textbox', { name }).fill(value);
    await stage.click(/^Register$/);
    await stage.click(/^Admit$/);
    await stage.click('Admit this company');
    await stage.sees('Admitted Since');
    await stage.click('Back');
    await stage.click('Invite the first administrator');
    await field("Administrator's name").fill('Administrator');
    await field("Administrator's e-mail address").fill('administrator@trading.example');
    await stage.inspect('first-administrator');
    await join(await takeLinkAndLeave(), 'You are the only user so far');

    await stage.click('Invite a user');
    await field('Name').fill('Trader');
    await field('E-mail address').fill('trader@trading.example');
    await join(await takeLinkAndLeave());

    await returnAt('2060-12-02T10:00:00Z', 'trader@trading.example');
    await stage.click(/SK → HU monthly base.*Jan 2061/);
    await stage.click('Create the ladder sheet');
    await stage.sees('Not a result');
    const sheet = 'Bids SK-HU-2061-01';
    await stage.user.type(sheet, 'A10', [
      [70, 300],
      [40, 200],
    ]);
    await stage.sees('You would win 70 MW');
    await stage.click('Review and submit');
    await stage.click('Submit 2 bids');
    await stage.sees('The server has your ladder');

    // The second bid does not fit and gets nothing, so the first sets the price, which is for the whole month.
    clock.time = Date.parse('2060-12-02T11:00:00Z');
    await stage.shows(sheet, 'C10:F11', [
      ['Accepted', 70, 300, 21_000],
      ['Unsuccessful', 0, 300, 0],
    ]);
    await stage.page.goto(`${server.url}/auctions/SK-HU-2061-01`);
    expect(await stage.page.locator('main').innerText()).toContain('21,000.00');
  },
);
