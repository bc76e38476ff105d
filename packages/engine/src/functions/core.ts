import type { RuleFunction } from '../definition.js';
import { alphabetical } from './alphabetical.js';
import { casing } from './casing.js';
import { or, xor } from './choice.js';
import { enumeration } from './enumeration.js';
import { length } from './length.js';
import { pattern } from './pattern.js';
import { absent, defined, falsy, truthy } from './presence.js';
import { schema } from './schema.js';
import { unreferencedReusableObject } from './unreferenced-reusable-object.js';

/** The functions that a ruleset can name without loading them. They are Spectral's, by name and options. */
export const CORE_FUNCTIONS: Readonly<Record<string, RuleFunction>> = {
  alphabetical,
  casing,
  defined,
  enumeration,
  falsy,
  length,
  or,
  pattern,
  schema,
  truthy,
  undefined: absent,
  unreferencedReusableObject,
  xor,
};
