import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { functionsMetadata } from '../../../addin/workbook/excel/functions-metadata';
import { securityHeaders } from '../../../server/platform/http/security-headers';
import { bundle } from '../../office-host/bundle';
import { testFunctions } from './functions';

const OFFICE_JS = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';

function page(head: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Harness</title>${head}
    <link rel="stylesheet" href="/harness.css">
    <body style="margin: 0"><div id="root" style="height: 100vh"></div><script src="/harness.js"></script>`;
}

/** Serves on loopback, under the server's own headers, a page that starts one of the two hosts and nothing else. */
export async function serveHarness(kind: 'excel' | 'browser') {
  const { script, styles } = await bundle(`test/workbook/harness/${kind}.ts`);
  const files: Record<string, [type: string, body: string]> = {
    '/': ['text/html', page(kind === 'excel' ? OFFICE_JS : '')],
    '/without-office-js': ['text/html', page('')],
    '/harness.js': ['text/javascript', script],
    '/harness.css': ['text/css', styles],
    '/functions.json': ['application/json', JSON.stringify(functionsMetadata(testFunctions))],
  };
  const app = express().use(securityHeaders('http://127.0.0.1', []));
  for (const [path, [type, body]] of Object.entries(files)) {
    app.get(path, (_request, response) => void response.type(type).send(body));
  }
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
