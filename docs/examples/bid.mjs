// Lists the open auctions, or submits a ladder. Needs Node.js 20, and TIELINE_URL and TIELINE_API_KEY to be set.
//   node bid.mjs
//   node bid.mjs AUCTION VERSION FILE    VERSION is the one that you replace: 0 at first
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';

/** @typedef {{ id: string, status: string, closesAt: string, ownLadder: { version: number } | null }} Auction */
/** @typedef {{ code: string, detail: string, faults?: { index: number, message: string }[] }} Problem */

const { TIELINE_URL, TIELINE_API_KEY } = process.env;
const ATTEMPTS = 6;

/**
 * Sends the very same request until the server answers. Its Idempotency-Key makes that safe for a ladder.
 * @param {string} path
 * @param {{ method?: string, headers?: Record<string, string>, body?: string }} request
 * @returns {Promise<unknown>}
 */
async function call(path, request = {}) {
  if (!TIELINE_URL || !TIELINE_API_KEY) throw new Error('Set TIELINE_URL and TIELINE_API_KEY.');
  const url = new URL(`/api/v1${path}`, TIELINE_URL);
  const headers = { Authorization: `Bearer ${TIELINE_API_KEY}`, ...request.headers };
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (attempt > 0) await sleep(125 * 2 ** attempt);
    const answer = await fetch(url, { ...request, headers, signal: AbortSignal.timeout(10_000) })
      .then(async (response) => ({
        status: response.status,
        json: /** @type {unknown} */ (await response.json()),
      }))
      .catch(() => null);
    if (!answer || answer.status >= 500) continue;
    if (answer.status < 400) return answer.json;
    const { code, detail, faults = [] } = /** @type {Problem} */ (answer.json);
    throw new Error(
      [`${code}: ${detail}`, ...faults.map((it) => `Bid ${it.index + 1}: ${it.message}`)].join('\n'),
    );
  }
  throw new Error('The server does not answer. A ladder may still have arrived: list the auctions to see.');
}

async function listOpenAuctions() {
  /** @type {string | null} */
  let cursor = '';
  while (cursor !== null) {
    const page = /** @type {{ auctions: Auction[], nextCursor: string | null }} */ (
      await call(`/auctions${cursor && `?cursor=${cursor}`}`)
    );
    for (const { id, closesAt, ownLadder } of page.auctions.filter(({ status }) => status === 'open')) {
      console.log(`${id}  closes ${closesAt}  your version: ${ownLadder?.version ?? 0}`);
    }
    cursor = page.nextCursor;
  }
}

/** @param {string[]} args */
async function submit([auctionId, version, file]) {
  if (!auctionId || !version || !file) throw new Error('Usage: node bid.mjs [AUCTION VERSION FILE]');
  const receipt = await call(`/auctions/${encodeURIComponent(auctionId)}/ladder`, {
    method: 'PUT',
    // If a colleague has submitted meanwhile, If-Match has this ladder refused, and theirs is not overwritten.
    headers: {
      'Content-Type': 'application/json',
      'If-Match': `"${version}"`,
      'Idempotency-Key': randomUUID(),
    },
    body: await readFile(file, 'utf8'),
  });
  console.log(JSON.stringify(receipt, null, 2));
}

try {
  await (process.argv.length > 2 ? submit(process.argv.slice(2)) : listOpenAuctions());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
