import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';

/** A reverse proxy on loopback that takes the servers in turn, and answers 502 for one that fails. */
export async function startProxy(serverUrls: () => string[]) {
  let turn = 0;
  const listener = http.createServer((request, response) => {
    const urls = serverUrls();
    const fail = () => (response.headersSent ? response.destroy() : response.writeHead(502).end());
    if (urls.length === 0) return void fail();
    const { method, url: path, headers } = request;
    const forwarded = { ...headers, 'x-forwarded-for': request.socket.remoteAddress };
    const upstream = http.request(
      urls[turn++ % urls.length]!,
      { method, path, headers: forwarded, agent: false },
      (reply) => {
        reply.on('error', fail);
        if (proxy.dropsReplyTo(request)) return void reply.resume().once('end', () => response.destroy());
        reply.pipe(response.writeHead(reply.statusCode!, reply.headers));
      },
    );
    request.pipe(upstream.on('error', fail));
    response.once('close', () => response.writableFinished || upstream.destroy());
  });
  // A connection that it closes just as a client reuses it would be a fault that no test asked for.
  listener.keepAliveTimeout = 0;
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    url: `http://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    /** Whether to cut the connection once the server has answered, so that the client cannot know what happened. */
    dropsReplyTo: (_request: http.IncomingMessage) => false,
    async stop() {
      listener.close().closeAllConnections();
      await once(listener, 'close');
    },
  };
  return proxy;
}
