import type { RuleDefinition, RuleExample, RuleExamples, RulesetDefinition, Scope } from '@asynclint/rules';
import applicationIdUnique from './rules/application-id-unique.js';
import breakingAddressChanged from './rules/breaking-address-changed.js';
import breakingMessageRemoved from './rules/breaking-message-removed.js';
import breakingOperationRemoved from './rules/breaking-operation-removed.js';
import breakingSchemaChange from './rules/breaking-schema-change.js';
import breakingSecurityChange from './rules/breaking-security-change.js';
import messageNameConflict from './rules/message-name-conflict.js';
import pointOfView from './rules/point-of-view.js';
import receiverUsesDeprecated from './rules/receiver-uses-deprecated.js';
import receiverWithoutSender from './rules/receiver-without-sender.js';
import senderReceiverMismatch from './rules/sender-receiver-mismatch.js';
import senderWithoutReceiver from './rules/sender-without-receiver.js';

/** Each rule by its id, with its level. Its `scope` says which of the two rulesets it is in, or that it is in both. */
export const RULES = {
  'application-id-unique': [applicationIdUnique, 'recommended'],
  'breaking-address-changed': [breakingAddressChanged, 'recommended'],
  'breaking-message-removed': [breakingMessageRemoved, 'recommended'],
  'breaking-operation-removed': [breakingOperationRemoved, 'recommended'],
  'breaking-schema-change': [breakingSchemaChange, 'recommended'],
  'breaking-security-change': [breakingSecurityChange, 'recommended'],
  'message-name-conflict': [messageNameConflict, 'recommended'],
  'point-of-view': [pointOfView, 'recommended'],
  'receiver-uses-deprecated': [receiverUsesDeprecated, 'recommended'],
  'receiver-without-sender': [receiverWithoutSender, 'recommended'],
  'sender-receiver-mismatch': [senderReceiverMismatch, 'recommended'],
  'sender-without-receiver': [senderWithoutReceiver, 'optional'],
} satisfies Record<string, [RuleDefinition, 'recommended' | 'optional']>;

/** Of a rule that is in both rulesets, only the examples that it can judge in one: two versions, or several documents. */
function examplesFor(scope: Scope, { examples }: RuleDefinition): RuleExamples {
  const fits = (example: RuleExample): boolean => 'before' in Object(example) === (scope === 'change');
  const { bad = [], good = [] } = examples ?? {};
  return { ...examples, bad: [bad].flat().filter(fits), good: [good].flat().filter(fits) };
}

function preset(scope: Scope): RulesetDefinition {
  const rules = Object.entries(RULES)
    .filter(([, [rule]]) => [rule.scope].flat().includes(scope))
    .map(
      ([id, [rule, level]]) =>
        [id, { ...rule, scope, examples: examplesFor(scope, rule), recommended: level !== 'optional' }] as const,
    );
  return { formats: ['aas2', 'aas3'], applyTraits: true, rules: Object.fromEntries(rules) };
}

/** The rulesets, by the names that `extends` takes. */
export const PRESETS = { 'asynclint:catalog': preset('catalog'), 'asynclint:compatibility': preset('change') };
