import { printValue } from '@asynclint/document';
import { defineFunction } from '@asynclint/engine';
import { RULES } from '@asynclint/ruleset-asyncapi';
import { forVersion2, forVersion3 } from '../versions.js';

const pointsAtRootServer = defineFunction((ref) => {
  if (typeof ref !== 'string' || ref.includes('#/servers/')) return undefined;
  return [{ message: `${printValue(ref)} is not one of the root servers. Refer to an entry of "#/servers".` }];
});

const example = (ref: string): string => `
servers:
  harbour:
    $ref: '#/components/servers/harbour'
channels:
  sailings:
    servers:
      - $ref: '${ref}'
components:
  servers:
    harbour:
      host: broker.example.com
      protocol: mqtt`;

export default {
  'asyncapi-channel-servers': forVersion2(RULES['channel-server-declared'][0]),
  'asyncapi-3-channel-servers': forVersion3({
    description: 'Channels refer to the root servers.',
    rationale: 'The application connects only to the servers at the root. One under `components` is a mere definition.',
    severity: 'error',
    resolved: false,
    given: '$.channels[*].servers[*].$ref',
    then: { function: pointsAtRootServer },
    examples: { bad: example('#/components/servers/harbour'), good: example('#/servers/harbour') },
  }),
};
