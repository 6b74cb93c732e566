import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { iso } from '../support/server';
import { startAudit } from './audit';
import { rollDice } from './dice';
import { grossOf } from './model/books';
import { euros, sum } from './model/cents';
import { advance } from './model/clock';
import { Market } from './model/market';
import type { Rulebook } from './model/rulebooks';
import { HOUR, instantOf } from './model/time';
import { Network } from './network';
import { type Length, LENGTHS, newCompanies, prepare, requiredKinds } from './plan';
import { openStage, type Stage } from './stage';
import { checkResult } from './steps/auctions';
import type { Move, Step, World } from './steps/step';

export interface Options {
  rules: Rulebook;
  seed: string;
  length: Length;
  /** Of a database that nothing has used. */
  databaseUrl: string;
  onStep?: (line: string) => void;
}

class Run implements World {
  readonly network;
  readonly audit;
  readonly end;
  readonly trace: string[] = [];
  steps = 0;
  label = 'Setting up';
  private keys = 0;
  private readonly stops: number[] = [];
  private agenda: { instant: number; move: Move }[] = [];
  /** Requests that are written, and that others overtake. */
  private held: { step: Step; until: number }[] = [];

  constructor(
    private readonly options: Options,
    readonly dice: World['dice'],
    readonly year: number,
    readonly market: Market,
    readonly stage: Stage,
  ) {
    this.network = new Network(stage, market, dice);
    this.audit = startAudit(stage, market);
    this.end = instantOf(`${year + LENGTHS[options.length].years}-02-16`, '23:00');
  }

  newKey = () => `request-${++this.keys}`;

  at(instant: number, move: Move) {
    this.stops.push(instant);
    this.after(instant, move);
  }

  after(instant: number, move: Move) {
    this.agenda = [...this.agenda, { instant, move }].sort((a, b) => a.instant - b.instant);
  }

  private async take({ label, ...step }: Step) {
    this.steps += 1;
    this.label = label;
    await step.run();
    await this.audit.checkLedgers();
    if (this.steps % LENGTHS[this.options.length].commitmentsEvery === 0) await this.audit.checkCommitments();
    assert.ok(this.stage.errors.length === 0, `The server logged an error: ${this.stage.errors[0]!}`);
    const line = [`${this.steps} ${iso(this.market.now)} ${label}`, ...this.network.notes.splice(0)].join(
      '; ',
    );
    this.trace.push(line);
    this.options.onStep?.(line);
  }

  private async make(move: Move) {
    const step = await move(this);
    if (!step) return false;
    if (step.canWait && this.dice.chance(0.15))
      this.held.push({ step, until: this.steps + this.dice.whole(1, 5) });
    else await this.take(step);
    return true;
  }

  private async releaseHeld() {
    const due = this.held.filter(({ until }) => until <= this.steps);
    this.held = this.held.filter((each) => !due.includes(each));
    for (const { step } of due) {
      this.market.count('overtaken request');
      await this.take({ ...step, label: `Overtaken: ${step.label}` });
    }
  }

  /** It never passes a gate or a stop. Now and then it stops at a deadline, or a millisecond before. */
  private async passTime(wanted: number) {
    const { market, stage, dice } = this;
    const ahead = market.auctions.filter(({ result }) => !result);
    const deadline = market.rules.nominationDeadline('long-term', market.firstOpenDay['long-term']);
    const edge = dice.chance(0.08) ? deadline - dice.whole(0, 1) : Infinity;
    const stops = [wanted, edge, this.end, ...this.stops, ...ahead.map(({ gate }) => gate)];
    const next = Math.min(...stops.filter((stop) => stop > market.now));
    const closing = ahead.filter(({ gate }) => gate < next + 1000).sort((a, b) => a.gate - b.gate);
    // An auction whose gate finds the service down is held for the operator.
    const isDown = !ahead.some(({ gate }) => gate < next + HOUR) && dice.chance(0.04);
    await this.take({
      label: [isDown ? 'The server is down' : 'Time passes', ...closing.map(({ id }) => `${id} closes`)].join(
        ', ',
      ),
      run: async () => {
        if (isDown) await stage.stop();
        for (const instant of closing.length > 0 ? closing.map(({ gate }) => gate) : [next]) {
          stage.clock.time = instant;
          advance(market, instant);
          if (isDown) await this.start('downtime');
          await stage.sweep();
        }
        for (const auction of closing) await checkResult(this, auction);
      },
    });
  }

  private async start(kind: string) {
    await this.stage.start();
    this.market.count(kind);
  }

  private restart: Move = () => ({
    label: 'The server is restarted',
    run: () => this.stage.stop().then(() => this.start('restart')),
  });

  async play() {
    const { market, dice, options } = this;
    const { mostPauseHours, movesARound } = LENGTHS[options.length];
    const moves = await prepare(this, options.length);
    const required = requiredKinds(market.rules, options.length);
    const isMissing = (kind: string) => required.includes(kind) && !market.counts.has(kind);
    this.after(dice.whole(market.now, this.end), this.restart);
    let nextRound = market.now;
    while (market.now < this.end) {
      await this.passTime(nextRound);
      while (this.agenda[0] && this.agenda[0].instant <= market.now)
        await this.make(this.agenda.shift()!.move);
      await this.releaseHeld();
      // Most rounds come at their own time, and some straight after a gate, a deadline or the agenda.
      if (market.now < nextRound && dice.chance(0.85)) continue;
      nextRound = market.now + dice.whole(1, mostPauseHours * 60) * 60_000;
      for (let made = 0, tries = 0; made < movesARound && tries < 3 * movesARound; tries++) {
        // What has not happened yet is tried more often, or a short run would seldom have it all.
        const lots = moves.flatMap(([move, weight, kinds]) =>
          Array<Move>(kinds.some(isMissing) ? 12 : weight).fill(move),
        );
        if (await this.make(dice.chance(0.01) ? this.restart : dice.pick(lots)!)) made++;
      }
    }
    this.label = 'The last checks';
    await this.audit.checkCommitments();
    await this.audit.checkHistory();
    const missing = required.filter(isMissing);
    assert.ok(missing.length === 0, `These never happened: ${missing.join(', ')}`);
  }

  report() {
    const { rights, invoices, accounts, counts } = this.market;
    const awarded = rights.flatMap(({ moved }) => moved.get('award')?.reduce((mwh, mw) => mwh + mw, 0) ?? []);
    return {
      steps: this.steps,
      counts: Object.fromEntries(counts),
      awardedMwh: sum(awarded),
      invoiced: euros(sum(invoices.filter(({ charge }) => charge).map(grossOf))),
      /** Of every step, what became of it, and the closing accounts. */
      digest: createHash('sha256')
        .update(JSON.stringify([this.trace, [...accounts]]))
        .digest('hex')
        .slice(0, 12),
    };
  }
}

export type Report = ReturnType<Run['report']>;

/** One run. Whatever goes wrong, the error names the seed, the step and the command that replays it. */
export async function simulate(options: Options): Promise<Report> {
  const { rules, seed, length, databaseUrl } = options;
  const dice = rollDice(`${rules.id} ${seed}`);
  const year = dice.whole(2027, 2029);
  const market = new Market(rules, newCompanies(), instantOf(`${year - 1}-11-20`, '09:00'));
  const run = new Run(options, dice, year, market, await openStage(databaseUrl, market));
  try {
    await run.play();
    return run.report();
  } catch (cause) {
    const lines = [
      `${rules.id}, seed ${seed}, step ${run.steps} at ${iso(market.now)}: ${run.label}`,
      cause instanceof Error ? cause.message : String(cause),
      `Replay: npm run simulate -- --rulebook ${rules.id} --seed ${seed} --length ${length} --trace`,
    ];
    throw new Error(lines.join('\n'), { cause });
  } finally {
    await run.stage.stop();
  }
}
