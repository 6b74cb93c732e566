import { once } from 'node:events';
import http, { type RequestListener } from 'node:http';
import https from 'node:https';
import net from 'node:net';
import type { Settings } from '../settings/settings';
import { errorCode, StartupError } from '../startup-error';

export interface Listener {
  /** Where it listens, such as `http://localhost:3000`. */
  url: string;
  /** Requests that come before this wait for it. */
  serve(app: RequestListener): void;
  /** Takes no more connections, and lets the requests in hand finish. */
  close(): Promise<void>;
}

// A result makes every pane open connections at once, and they wait here while the server is busy.
const BACKLOG = 4_096;
const GRACE_MS = 10_000;
const LOCAL_HOSTS = ['127.0.0.1', '0.0.0.0', '::', '::1'];

function listenFailure(error: unknown, { host, port }: Settings): StartupError {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return new StartupError(
        `Port ${port} is in use. Stop the program that has it, or choose another with --port.`,
      );
    case 'EACCES':
      return new StartupError(`This user may not listen on port ${port}. Choose one above 1023 with --port.`);
    default:
      return new StartupError(
        `Cannot listen on ${host} (${errorCode(error)}). Give --host an address of this machine.`,
      );
  }
}

/** Takes the port before anything else is started, so that a busy one is reported at once. */
export async function listen(settings: Settings): Promise<Listener> {
  const { host, tls } = settings;
  const server = tls ? https.createServer(tls) : http.createServer();
  // Longer than a proxy or a browser keeps an idle connection, so that neither sends a bid into a closing one.
  server.keepAliveTimeout = 125_000;
  const sockets = new Set<net.Socket>();
  const inHand = new Set<http.ServerResponse>();
  let isServing = false;
  let serve: (app: RequestListener) => void = () => undefined;
  const ready = new Promise<RequestListener>((resolve) => (serve = resolve));

  // Browsers open connections ahead of need, which Node.js does not count as idle and would wait for.
  const hangUp = (): void => sockets.forEach((socket) => socket.destroy());
  server.on('connection', (socket: net.Socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  server.on('request', (request, response) => {
    inHand.add(response);
    response.once('close', () => {
      inHand.delete(response);
      if (!server.listening && inHand.size === 0) hangUp();
    });
    void ready.then((app) => app(request, response));
  });

  await once(server.listen(settings.port, host, BACKLOG), 'listening').catch((error: unknown) => {
    throw listenFailure(error, settings);
  });
  const name = LOCAL_HOSTS.includes(host) ? 'localhost' : net.isIPv6(host) ? `[${host}]` : host;
  return {
    url: `${tls ? 'https' : 'http'}://${name}:${(server.address() as net.AddressInfo).port}`,
    serve(app) {
      isServing = true;
      serve(app);
    },
    async close() {
      if (!server.listening) return;
      const closed = once(server.close(), 'close');
      for (const response of inHand) response.shouldKeepAlive = false;
      const deadline = setTimeout(hangUp, isServing && inHand.size > 0 ? GRACE_MS : 0);
      await closed;
      clearTimeout(deadline);
    },
  };
}
