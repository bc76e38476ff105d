import type { RuleDefinition } from '@asynclint/engine';
import channelAddressParameters from './channel-address-parameters.js';
import channelAddressSyntax from './channel-address-syntax.js';
import channelServersRoot from './channel-servers-root.js';
import contentTypeSyntax from './content-type-syntax.js';
import locationSyntax from './location-syntax.js';
import operationChannelRoot from './operation-channel-root.js';
import operationMessagesChannel from './operation-messages-channel.js';
import referenceRequired from './reference-required.js';
import referenceTarget from './reference-target.js';
import replyAddressChannel from './reply-address-channel.js';
import replyChannelRoot from './reply-channel-root.js';
import replyMessagesChannel from './reply-messages-channel.js';

export const REFERENCE_RULES: Record<string, RuleDefinition> = {
  'channel-address-parameters': channelAddressParameters,
  'channel-address-syntax': channelAddressSyntax,
  'channel-servers-root': channelServersRoot,
  'content-type-syntax': contentTypeSyntax,
  'location-syntax': locationSyntax,
  'operation-channel-root': operationChannelRoot,
  'operation-messages-channel': operationMessagesChannel,
  'reference-required': referenceRequired,
  'reference-target': referenceTarget,
  'reply-address-channel': replyAddressChannel,
  'reply-channel-root': replyChannelRoot,
  'reply-messages-channel': replyMessagesChannel,
};
