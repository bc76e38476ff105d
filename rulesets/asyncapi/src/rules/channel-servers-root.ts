import { defineRule } from '@asynclint/engine';
import { pointsAtRoot } from '../checks/references/root-pointers.js';

export default defineRule({
  description: 'The servers of a root channel are entries of the root `servers`.',
  rationale: `A channel's \`servers\` narrows down the servers that the application connects to, which are those in the root
\`servers\`. A channel under \`components\` may point anywhere.`,
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: pointsAtRoot('Channel', 'the servers of a root channel') },
  examples: {
    bad: `
channels:
  sailings:
    servers:
      - $ref: '#/components/servers/harbour'
components:
  servers:
    harbour:
      host: harbour.example.com
      protocol: mqtt`,
    good: `
servers:
  harbour:
    host: harbour.example.com
    protocol: mqtt
channels:
  sailings:
    servers:
      - $ref: '#/servers/harbour'`,
  },
});
