import type { Edit } from './break.js';
import type { FlowChange } from './revision.js';
export function movedDestinations(_: FlowChange): Edit[] { return []; }
