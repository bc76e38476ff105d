import type { Problem } from '@asynclint/rules';
import type { Service } from './system.js';

export function otherSides(services: readonly Service[]): Problem[] {
  return services.flatMap(() => []);
}
