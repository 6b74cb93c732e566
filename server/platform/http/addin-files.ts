import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import express, { type Response, Router } from 'express';
import { packagePath } from '../package-root';
import { Refusal } from './problem';

const MANIFEST_ADDRESS = 'https://localhost:3000';

const CACHING: Record<string, string> = {
  // Their names hold a hash of their content.
  bundles: 'public, max-age=31536000, immutable',
  // Excel on Windows shows no ribbon icon that it may not cache.
  assets: 'public, max-age=86400',
};

/** The built add-in, and its manifest filled in for this server's address. */
export function addinFiles(folder: string, address: string): Router {
  const setHeaders = (response: Response, file: string): void => {
    const [top = ''] = path.relative(folder, file).split(path.sep);
    response.set('Cache-Control', CACHING[top] ?? 'no-cache');
    // Excel on the web fetches the cell functions' metadata from its own origin.
    if (top === 'functions.json') response.set('Access-Control-Allow-Origin', '*');
  };
  return Router({ strict: true })
    .get('/workbook/', (_request, response) => response.redirect('/workbook'))
    .get('/sign-in/:companyId', (request, _response, next) => {
      request.url = '/sign-in.html';
      next();
    })
    .get('/manifest.xml', async (_request, response) => {
      const manifest = await readFile(packagePath('manifest.xml'), 'utf8');
      response
        .set('Cache-Control', 'no-cache')
        .type('xml')
        .send(manifest.replaceAll(MANIFEST_ADDRESS, address));
    })
    .get(/^\/bundles\/[\w.-]+\.js$/, (request, response, next) => {
      // The build has compressed the large ones. Doing that for each request would hold up the bids.
      const isPacked =
        request.acceptsEncodings('gzip') && existsSync(path.join(folder, `${request.path}.gz`));
      response.vary('Accept-Encoding');
      if (isPacked) {
        request.url = `${request.path}.gz`;
        response.type('js').set('Content-Encoding', 'gzip');
      }
      next();
    })
    .use(express.static(folder, { extensions: ['html'], index: false, redirect: false, setHeaders }))
    .get(['/workbook', '/taskpane.html'], () => {
      throw new Refusal('not-found', 'The add-in has not been built. Run "npm run build".');
    });
}
