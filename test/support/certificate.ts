import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const hasOpenSsl = spawnSync('openssl', ['version']).status === 0;

/** A self-signed certificate for this machine, as files in a folder and as their content. */
export function makeCertificate(folder: string) {
  const [certFile, keyFile] = [path.join(folder, 'cert.pem'), path.join(folder, 'key.pem')];
  const flags = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost
    -addext subjectAltName=DNS:localhost,IP:127.0.0.1`.split(/\s+/);
  execFileSync('openssl', [...flags, '-out', certFile, '-keyout', keyFile], { stdio: 'ignore' });
  return { certFile, keyFile, cert: fs.readFileSync(certFile), key: fs.readFileSync(keyFile) };
}
