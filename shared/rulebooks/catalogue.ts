import { InputError } from '../input-error';
import { atCh2010 } from './at-ch-2010/rulebook';
import { atSi2010 } from './at-si-2010/rulebook';
import { czAt2010 } from './cz-at-2010/rulebook';
import { euHar } from './eu-har/rulebook';
import type { Rulebook } from './rulebook';
import { skHu2004 } from './sk-hu-2004/rulebook';

export const rulebooks: readonly Rulebook[] = [atSi2010, atCh2010, czAt2010, skHu2004, euHar];

export function readRulebook(id: string): Rulebook {
  const rulebook = rulebooks.find((candidate) => candidate.id === id.trim().toLowerCase());
  if (rulebook) return rulebook;
  const known = rulebooks.map((candidate) => candidate.id).join(', ');
  throw new InputError('rulebook', `There is no rulebook "${id}". Use one of ${known}`);
}
