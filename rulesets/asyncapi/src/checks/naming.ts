import { originOf, printValue } from '@asynclint/document';

/**
 * Names an object for a message, as in `Message "sold"`, by the key that it is written under. The key of the route
 * that reached it would give each route a finding of its own.
 */
export function named(noun: string, object: unknown): string {
  const origin = originOf(object);
  if (!origin?.holder || typeof origin.key !== 'string') return `This ${noun.toLowerCase()}`;
  // In 2.x an operation and its message stand under fixed fields of a channel.
  const isOperation = (key: unknown): boolean => key === 'publish' || key === 'subscribe';
  const operation = origin.key === 'message' ? origin.holder : origin;
  if (isOperation(operation.key) && operation.holder?.holder?.key === 'channels') {
    return `The ${operation.key} ${noun.toLowerCase()} of ${printValue(operation.holder.key)}`;
  }
  return `${noun} ${printValue(origin.key)}`;
}
