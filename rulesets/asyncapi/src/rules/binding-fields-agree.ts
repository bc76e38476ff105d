import { defineRule, modelOf, type Declared, type JsonObject, type Problem } from '@asynclint/rules';
import { isMisspelt, onObject } from '../checks/objects.js';
import { stackAt, traitStacksOf } from '../checks/trait-stacks.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

const onKey = (from: JsonObject, field: string, message: string): Problem => ({
  message,
  from,
  path: [field],
  on: 'key',
});

const AMQP_FIELD = /^(exchange$|queue$|bindingVersion$|x-)/;

/** `exchange` applies when `is` is `routingKey`, the default, and `queue` when it is `queue`. */
function amqpChannel({ value }: Declared): Problem | undefined {
  const { is = 'routingKey' } = value;
  if (is !== 'routingKey' && is !== 'queue') return undefined;
  const [applying, other, otherIs] =
    is === 'queue' ? ['queue', 'exchange', 'routingKey'] : ['exchange', 'queue', 'queue'];
  // An unknown field may be what `is` was meant to be.
  if (!(other in value) || (!('is' in value) && Object.keys(value).some((key) => !AMQP_FIELD.test(key))))
    return undefined;
  const state = 'is' in value ? `is "${is}"` : 'defaults to "routingKey"';
  const message = `"${other}" has no effect, because "is" ${state}. Remove it, or set "is: ${otherIs}".`;
  // The binding does not forbid describing both. To name one and describe only the other contradicts it.
  return { ...onKey(value, other, message), severity: 'is' in value && !(applying in value) ? undefined : 'warn' };
}

function ibmmqChannel({ value }: Declared): Problem | undefined {
  const { destinationType: type = 'topic' } = value;
  if (type !== 'queue' && type !== 'topic') return undefined;
  const other = type === 'queue' ? 'topic' : 'queue';
  if (other in value && (type in value || 'destinationType' in value)) {
    return onKey(value, other, `"${other}" may not be given when "destinationType" is "${type}". Remove one of them.`);
  }
  if (type === 'topic' || 'queue' in value || isMisspelt(value, 'queue')) return undefined;
  return { message: 'A "destinationType" of "queue" requires "queue". Add it.', from: value, path: ['queue'] };
}

function ibmmqMessage(binding: Declared, root: unknown): Problem | undefined {
  if (!('headers' in binding.value) || isMisspelt(binding.value, 'type')) return undefined;
  const types = traitStacksOf(modelOf(root))
    .stacksOf(binding)
    .map((stack) => stackAt(stack, ['type'])[0] ?? 'string');
  const message = '"headers" may be given only when "type" is "binary". Set that type, or remove them.';
  return types.some((type) => type === 'string' || type === 'jms')
    ? onKey(binding.value, 'headers', message)
    : undefined;
}

const CHECKS = new Map<string, typeof ibmmqMessage>([
  ['amqp ChannelBindings', amqpChannel],
  ['ibmmq ChannelBindings', ibmmqChannel],
  ['ibmmq MessageBindings', ibmmqMessage],
]);

const fieldsAgree = onObject((binding, { root }) => {
  const problem = CHECKS.get(`${binding.key} ${binding.owner?.kind}`)?.(binding, root);
  return problem && [problem];
});

export default defineRule({
  description: 'An AMQP or IBM MQ binding describes the kind of destination or message that it names.',
  rationale:
    'One field says whether a channel is a queue, and tools read only the settings for that kind. An AMQP binding that describes both a queue and an exchange gives a warning, since the binding does not forbid it.',
  specification: SPECIFICATION.bindings('amqp#channel'),
  severity: 'error',
  applyTraits: false,
  given: '#Binding',
  then: { function: fieldsAgree },
  examples: fromDiff(`
  channels:
    sailings:
      bindings:
        amqp:
          is: queue
-         exchange:
+         queue:
            name: sailings`),
});
