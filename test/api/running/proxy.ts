import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { hasOpenSsl, makeCertificate } from '../../support/certificate';
import type { Market } from '../../support/server';
import { removeFolder, scratchFolder } from '../../support/server-command';
import { ROOMY, serverWith } from './helpers';

export function proxy(market: Market) {
  test.runIf(hasOpenSsl)(
    'HSTS and events pass, and only the proxy is believed about an address',
    async () => {
      const folder = scratchFolder();
      const { cert, key } = makeCertificate(folder);
      removeFolder(folder);
      const limits = { ...ROOMY, anonymous: 1 };
      const server = await serverWith(market, { publicUrl: 'https://auctions.example', proxies: 1, limits });
      // Every client here is on loopback, so a header says which address the proxy is to have seen.
      const front = https.createServer({ cert, key }, ({ url, headers }, response) => {
        const forwarded = [headers['x-forwarded-for'], headers.seen].filter(Boolean).join(', ');
        http.get(server.url + url!, { headers: { ...headers, 'x-forwarded-for': forwarded } }, (reply) =>
          reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
        );
      });
      await once(front.listen(0, '127.0.0.1'), 'listening');
      onTestFinished(() => front.close().closeAllConnections());
      const get = (path: string, headers: Record<string, string>) =>
        new Promise<IncomingMessage>((resolve, reject) => {
          const { port } = front.address() as AddressInfo;
          https
            .get({ host: '127.0.0.1', port, path, headers, ca: cert, agent: false }, resolve)
            .on('error', reject);
        });

      const first = await get('/api/v1/server', { seen: '192.0.2.1' });
      expect(first.statusCode).toBe(200);
      expect(first.headers['strict-transport-security']).toBe('max-age=31536000');
      expect(
        (await get('/api/v1/server', { seen: '192.0.2.1', 'X-Forwarded-For': '192.0.2.3' })).statusCode,
      ).toBe(429);
      expect((await get('/api/v1/server', { seen: '192.0.2.2' })).statusCode).toBe(200);
      const stream = await get('/api/v1/events', {
        seen: '192.0.2.1',
        Authorization: `Bearer ${market.trader.token!}`,
      });
      expect(String(await once(stream, 'data'))).toContain('"type":"clock"');
      stream.destroy();
    },
  );
}
