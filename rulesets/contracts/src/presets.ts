import type { RulesetDefinition } from '@asynclint/engine';
import applicationIdUnique from './rules/application-id-unique.js';
import messageNameConflict from './rules/message-name-conflict.js';
import receiverWithoutSender from './rules/receiver-without-sender.js';
import senderReceiverMismatch from './rules/sender-receiver-mismatch.js';
import senderWithoutReceiver from './rules/sender-without-receiver.js';
import breakingAddressChanged from './rules/breaking-address-changed.js';
import breakingMessageRemoved from './rules/breaking-message-removed.js';
import breakingOperationRemoved from './rules/breaking-operation-removed.js';
import breakingSchemaChange from './rules/breaking-schema-change.js';
import breakingSecurityChange from './rules/breaking-security-change.js';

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
