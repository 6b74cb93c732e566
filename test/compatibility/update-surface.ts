// Records the present API, commands, settings and cell functions as promised: npm run surface
import fs from 'node:fs';
import { breaks, parse, print } from './outline';
import { product, SNAPSHOT, surfaceOf } from './surface';

const present = surfaceOf(product());
const broken = fs.existsSync(SNAPSHOT) ? breaks(parse(fs.readFileSync(SNAPSHOT, 'utf8')), present) : [];
for (const line of broken) console.error(line);
if (broken.length > 0 && !process.argv.includes('--allow-breaks')) {
  console.error('These would break users. If that is meant: npm run surface -- --allow-breaks');
  process.exitCode = 1;
} else {
  fs.writeFileSync(SNAPSHOT, print(present));
  console.log(`Wrote ${SNAPSHOT}`);
}
