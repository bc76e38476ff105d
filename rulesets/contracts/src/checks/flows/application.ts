import { versionOf } from '@asynclint/asyncapi';
import type { JsonObject } from '@asynclint/document';
import type { Application } from './flow.js';
import { readVersion2 } from './version2.js';
import { readVersion3 } from './version3.js';

const applications = new WeakMap<JsonObject, Application>();

export const isVersion2 = (root: unknown): boolean => versionOf(root)?.major === 2;

/** The operations of a document, which are read once for all rules. */
export function applicationOf(root: JsonObject): Application {
  let application = applications.get(root);
  if (!application) applications.set(root, (application = isVersion2(root) ? readVersion2(root) : readVersion3(root)));
  return application;
}
