import type { RulesetDefinition } from '@asynclint/engine';
import applicationIdUnique from './rules/catalog/application-id-unique.js';
import messageNameConflict from './rules/catalog/message-name-conflict.js';
import receiverWithoutSender from './rules/catalog/receiver-without-sender.js';
import senderReceiverMismatch from './rules/catalog/sender-receiver-mismatch.js';
import senderWithoutReceiver from './rules/catalog/sender-without-receiver.js';
import breakingAddressChanged from './rules/compatibility/breaking-address-changed.js';
import breakingMessageRemoved from './rules/compatibility/breaking-message-removed.js';
import breakingOperationRemoved from './rules/compatibility/breaking-operation-removed.js';
import breakingSchemaChange from './rules/compatibility/breaking-schema-change.js';
import breakingSecurityChange from './rules/compatibility/breaking-security-change.js';

const rulesetOf = (rules: RulesetDefinition['rules']): RulesetDefinition => ({
  formats: ['aas2', 'aas3'],
  applyTraits: true,
  rules,
});

export const catalog: RulesetDefinition = rulesetOf({
  'application-id-unique': applicationIdUnique,
  'message-name-conflict': messageNameConflict,
  'receiver-without-sender': receiverWithoutSender,
  'sender-receiver-mismatch': senderReceiverMismatch,
  'sender-without-receiver': senderWithoutReceiver,
});

export const compatibility: RulesetDefinition = rulesetOf({
  'breaking-address-changed': breakingAddressChanged,
  'breaking-message-removed': breakingMessageRemoved,
  'breaking-operation-removed': breakingOperationRemoved,
  'breaking-schema-change': breakingSchemaChange,
  'breaking-security-change': breakingSecurityChange,
});
