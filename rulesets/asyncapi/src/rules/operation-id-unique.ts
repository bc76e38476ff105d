import { defineFunction, defineRule } from '@asynclint/rules';
import { operationsIn, repeatedIds } from '../checks/repeated-ids.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

const idsAreUnique = defineFunction((channels) =>
  repeatedIds(operationsIn(channels), 'operationId', (place, isSameObject) =>
    isSameObject
      ? `${place}, which shares this definition with another operation. Give each a definition with its own id.`
      : `${place}. Rename one of them.`,
  ),
);

export default defineRule({
  description: 'Operations have different values of operationId.',
  rationale: 'Code generators name a function after each id, so the specification requires that no two are equal.',
  specification: SPECIFICATION.v2('operationObject'),
  severity: 'error',
  given: '$.channels',
  then: { function: idsAreUnique },
  examples: fromDiff(`
  channels:
    departures:
      subscribe:
-       operationId: announce
+       operationId: announceDeparture
    arrivals:
      subscribe:
-       operationId: announce
+       operationId: announceArrival`),
});
