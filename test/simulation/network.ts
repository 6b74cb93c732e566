// Carries requests to the server as a bad network would, and holds each answer against the model's verdict.
import assert from 'node:assert/strict';
import type { Client, Input, RouteName } from '../support/server-client';
import type { Dice } from './dice';
import type { Market, Verdict } from './model/market';
import type { Stage, User } from './stage';

type Reply<Name extends RouteName> = Awaited<ReturnType<typeof Client.prototype.call<Name>>>;

export interface Request<Name extends RouteName = RouteName> {
  user: User;
  route: Name;
  input?: Input;
  /**
   * What a copy must do. `same`: get the first answer, whenever it comes. `harmless`: change nothing, whenever it
   * comes. `at once`: change nothing if it comes straight away; later it would be a new order.
   */
  copy: 'same' | 'harmless' | 'at once';
}

interface Answer {
  status: number;
  body?: { id?: string; contentHash?: string; code?: string; detail?: string };
}

const isTaken = ({ status }: Answer) => status < 300;
const told = ({ status, body }: Answer) => [status, body?.code, body?.detail].filter(Boolean).join(' ');

export class Network {
  /** Copies of requests that were taken, still on their way. */
  private readonly stragglers: { request: Request; first: Answer }[] = [];
  /** What has become of the requests of the current step. */
  readonly notes: string[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly market: Market,
    private readonly dice: Dice,
  ) {}

  private async carry({ user, route, input }: Request): Promise<Answer> {
    const response = await this.stage.as(user).send(route, input);
    const text = await response.text();
    const answer = { status: response.status, body: text ? (JSON.parse(text) as Answer['body']) : undefined };
    assert.ok(answer.status < 500, `${route} answered ${told(answer)}`);
    return answer;
  }

  private checkCopy({ route, copy }: Request, first: Answer, again: Answer) {
    if (copy !== 'same') return;
    assert.ok(isTaken(again), `A copy of ${route} was refused: ${told(again)}`);
    const identity = ({ body }: Answer) => body?.id ?? body?.contentHash;
    assert.equal(identity(again), identity(first), `A copy of ${route} got another answer than the first`);
  }

  /** Sends it once or twice, and applies the verdict if the server takes it. `replies` has those of the copies too. */
  async send<Name extends RouteName, Outcome>(
    request: Request<Name>,
    { refusals, tolerated, ...verdict }: Verdict<Outcome>,
  ) {
    const way = this.dice.pick(['side by side', 'again', 'straggler', 'once', 'once', 'once', 'once']);
    const answers = await Promise.all(
      (way === 'side by side' ? [request, request] : [request]).map((each) => this.carry(each)),
    );
    if (way === 'again') answers.push(await this.carry(request));
    const first = answers.find(isTaken);
    if (!first) {
      const codes = answers.map(({ body }) => body?.code ?? '');
      const expected = refusals.length > 0 ? `refuses it with ${refusals.join(' or ')}` : 'takes it';
      const isRight = codes.every((code) => refusals.includes(code) || code === tolerated);
      assert.ok(isRight, `${request.route} answered ${told(answers[0]!)}\nThe model ${expected}`);
      this.notes.push(`refused, ${codes[0]!}`);
      this.market.count('refusal');
      return undefined;
    }
    assert.ok(
      refusals.length === 0,
      `The server took ${request.route}. The model refuses it: ${refusals.join(', ')}`,
    );
    for (const again of answers.filter((answer) => answer !== first)) {
      this.checkCopy(request, first, again);
      this.notes.push(`sent ${way!}`);
      this.market.count('repeated request');
    }
    if (way === 'straggler' && request.copy !== 'at once') this.stragglers.push({ request, first });
    const replies = answers.filter(isTaken).map(({ body }) => body as Reply<Name>);
    return { outcome: verdict.apply(), reply: first.body as Reply<Name>, replies };
  }

  /** One of them arrives, after all that has happened since. */
  straggler() {
    const [late] = this.stragglers.splice(this.dice.whole(0, this.stragglers.length - 1), 1);
    if (!late) return undefined;
    return {
      label: `A copy of an earlier ${late.request.route} arrives`,
      run: async () => {
        this.checkCopy(late.request, late.first, await this.carry(late.request));
        this.market.count('late copy');
      },
    };
  }
}
