import { runTieline } from '../support/server-command';

export interface ClearJson {
  periods: { offered: number; requested: number; allocated: number; price: string; income: string }[];
  bids: { participant: string; allocated: number; status: string; reason: string }[];
  participants: { participant: string; amount: string }[];
}

/** Runs the built command to its end. */
export async function tieline(args: string[], cwd?: string) {
  const { exited, output } = runTieline(args, { cwd });
  const code = await exited;
  return { code, ...output, json: () => JSON.parse(output.stdout) as ClearJson };
}
