import { parseTemplate, versionOf } from '@asynclint/asyncapi';
import { isObject } from '@asynclint/document';
import { defineFunction } from '@asynclint/engine';
import { compareDeclarations } from '../declarations.js';
import { channelAt } from '../snippets.js';
import { forBoth } from '../versions.js';

const matchesAddress = defineFunction((channel, _, { root, match }) => {
  if (!isObject(channel) || !isObject(channel.parameters)) return undefined;
  const isVersion2 = versionOf(root)?.major === 2;
  const address = isVersion2 ? match.key : channel.address;
  if (typeof address !== 'string') return undefined;
  const { names } = parseTemplate(address, isVersion2 ? 'rfc6570' : 'braces');
  return names.length === 0 ? undefined : compareDeclarations(channel, 'parameters', names, 'the address');
});

export default {
  'asyncapi-channel-parameters': forBoth({
    description: 'The parameters of a channel are those that its address uses.',
    rationale: `Clients build an address from the declared parameters. As in Spectral, a channel is checked only if it has
\`parameters\` and its address uses at least one.`,
    severity: 'error',
    given: ['$.channels[*]', '$.components.channels[*]'],
    then: { function: matchesAddress },
    examples: {
      bad: `${channelAt(3, 'sailings/{route}')}\n    parameters:\n      berth: {}`,
      good: `${channelAt(3, 'sailings/{route}')}\n    parameters:\n      route: {}`,
    },
  }),
};
