import { FLAG_VARIABLES, type Settings } from './settings';

export const KNOWN_VARIABLES: readonly string[] = [
  ...Object.values(FLAG_VARIABLES),
  'TIELINE_FRAME_ANCESTORS',
  'TIELINE_LIMIT_ANONYMOUS',
  'TIELINE_LIMIT_REQUESTS',
  'TIELINE_LIMIT_STREAMS',
  'TIELINE_LIMIT_SUBMISSIONS',
  'TIELINE_LOG_LEVEL',
  'TIELINE_MAIL_FROM',
  'TIELINE_METRICS_LISTEN',
  'TIELINE_POSTGRES',
  'TIELINE_PRIVATE_PROVIDERS',
  'TIELINE_PROXIES',
  'TIELINE_SECRET',
  'TIELINE_SMTP_URL',
];
// Those of the example program and of the tests, which may well share a shell with a server.
const OTHER_PROGRAMS = /^TIELINE_(URL|API_KEY|BROWSER|SEED|TEST_\w+)$/;
const LOOPBACK = /^(127\.|::1$|localhost$)/;

/** What is allowed but likely a mistake. A value is never repeated, as a misspelt variable may hold a secret. */
export function settingsWarnings(settings: Settings, environment: NodeJS.ProcessEnv): string[] {
  const warnings = Object.keys(environment)
    .filter(
      (name) => name.startsWith('TIELINE_') && !KNOWN_VARIABLES.includes(name) && !OTHER_PROGRAMS.test(name),
    )
    .map((name) => `${name} is not a setting of Tieline, and is ignored. Check its spelling.`);
  const isProxied = !settings.tls && settings.publicUrl?.startsWith('https:');
  if (isProxied && settings.proxies === 0) {
    warnings.push(
      'A proxy seems to stand in front. Set TIELINE_PROXIES, or all its clients count as one address.',
    );
  }
  if (!settings.tls && !isProxied && !LOOPBACK.test(settings.host)) {
    warnings.push(
      'Passwords and bids will cross the network unencrypted. Give --tls-cert and --tls-key, or the https --public-url of a proxy.',
    );
  }
  return warnings;
}
