import type { Context } from '../platform/context';
import type { Cast } from './generated-auction';

export function seedCurtailment(_context: Context, _cast: Cast): Promise<void> {
  return Promise.resolve();
}
