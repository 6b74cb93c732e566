import http from 'node:http';
import { text } from 'node:stream/consumers';
import { API_BASE } from '../../../shared/api/route';

/** One user's connections to one server. Not `fetch`, which would take more of the machine than the server does. */
export class Caller {
  readonly #agent = new http.Agent({ keepAlive: true, maxSockets: 6 });

  constructor(
    readonly url: string,
    readonly token: string,
  ) {}

  /** It fails unless the answer is a 200. */
  async open(path: string, headers: http.OutgoingHttpHeaders = {}, put?: Buffer) {
    const options = {
      agent: this.#agent,
      method: put ? 'PUT' : 'GET',
      headers: { Authorization: `Bearer ${this.token}`, ...headers },
    };
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      http
        .request(this.url + API_BASE + path, options, resolve)
        .on('error', reject)
        .end(put);
    });
    if (response.statusCode === 200) return response;
    throw new Error(`${path} answered ${response.statusCode!}: ${(await text(response)).slice(0, 500)}`);
  }

  async json<Reply>(path: string, headers?: http.OutgoingHttpHeaders, put?: Buffer) {
    return JSON.parse(await text(await this.open(path, headers, put))) as Reply;
  }

  /** Asks as a browser does, so that the server compresses, and reads the reply without unpacking it. */
  async load(path: string) {
    const response = await this.open(path, { 'Accept-Encoding': 'gzip, deflate, br' });
    await new Promise((resolve, reject) => response.on('end', resolve).on('error', reject).resume());
  }

  close() {
    this.#agent.destroy();
  }
}

/** Works through the items, so many at a time. */
export async function inParallel<Item>(items: Iterable<Item>, width: number, work: (item: Item) => unknown) {
  const queue = [...items].values();
  await Promise.all(
    Array.from({ length: width }, async () => {
      for (const item of queue) await work(item);
    }),
  );
}
