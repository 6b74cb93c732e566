import type { RequestHandler } from 'express';
import helmet from 'helmet';

// Microsoft publishes no list of the sites that frame an add-in, so a setting can add to this one.
const OFFICE_SITES = [
  'https://*.officeapps.live.com',
  'https://onedrive.live.com',
  'https://*.sharepoint.com',
  'https://*.office.com',
  'https://*.cloud.microsoft',
];
const OFFICE_SCRIPTS = ['https://appsforoffice.microsoft.com', 'https://ajax.aspnetcdn.com'];

/** Helmet's headers, less those that keep the pane from loading in Excel. */
export function securityHeaders(address: string, frameAncestors: readonly string[]): RequestHandler {
  const { protocol, hostname } = new URL(address);
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'", ...OFFICE_SCRIPTS],
        // Office.js and Fluent UI both write style elements.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'", 'data:'],
        workerSrc: ["'self'", 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'self'", ...OFFICE_SITES, ...frameAncestors],
      },
    },
    // Excel on the web frames the pane, fetches icons and metadata from its own origin, and talks to dialogs.
    xFrameOptions: false,
    crossOriginResourcePolicy: { policy: 'cross-origin' },
    crossOriginOpenerPolicy: false,
    // On localhost it would force HTTPS on every other program of that machine too.
    strictTransportSecurity: protocol === 'https:' &&
      hostname !== 'localhost' && { includeSubDomains: false },
  });
}
