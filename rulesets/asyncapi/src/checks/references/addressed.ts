import type { Model } from '@asynclint/asyncapi';
import { follow, type JsonObject } from '@asynclint/document';

/** The channel of an operation or reply, unless something is wrong with the reference to it. */
export function channelOf(object: JsonObject, model: Model): JsonObject | undefined {
  if (object.channel === undefined || model.strays.has(object, 'channel')) return undefined;
  const declared = model.declarationOf(follow(object.channel));
  return declared?.kind === 'Channel' ? declared.value : undefined;
}
