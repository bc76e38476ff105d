import type { Declaration } from '../types.js';

export type OptionOwner = Declaration['kind'] | 'file';

/** A scalar type, the values of an enum, or `any` for an option that may be set many times and is not looked into. */
export type StandardType = 'string' | 'bool' | 'any' | readonly string[];

const all = (type: StandardType, names: string): Record<string, StandardType> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, type]));

/** The options that need no import, by what they are set on. */
export const STANDARD_OPTIONS: Record<OptionOwner, Record<string, StandardType>> = {
  file: {
    ...all(
      'string',
      `java_package java_outer_classname go_package objc_class_prefix csharp_namespace swift_prefix php_class_prefix
      php_namespace php_metadata_namespace ruby_package`,
    ),
    ...all(
      'bool',
      `java_multiple_files java_generate_equals_and_hash java_string_check_utf8 cc_generic_services
      java_generic_services py_generic_services php_generic_services deprecated cc_enable_arenas`,
    ),
    optimize_for: ['SPEED', 'CODE_SIZE', 'LITE_RUNTIME'],
  },
  message: all(
    'bool',
    'message_set_wire_format no_standard_descriptor_accessor deprecated deprecated_legacy_json_field_conflicts',
  ),
  field: {
    ...all('bool', 'packed lazy unverified_lazy deprecated weak debug_redact'),
    ...all('any', 'targets edition_defaults feature_support'),
    json_name: 'string',
    ctype: ['STRING', 'CORD', 'STRING_PIECE'],
    jstype: ['JS_NORMAL', 'JS_STRING', 'JS_NUMBER'],
    retention: ['RETENTION_UNKNOWN', 'RETENTION_RUNTIME', 'RETENTION_SOURCE'],
  },
  oneof: {},
  enum: all('bool', 'allow_alias deprecated deprecated_legacy_json_field_conflicts'),
  'enum value': { ...all('bool', 'deprecated debug_redact'), feature_support: 'any' },
  service: { deprecated: 'bool' },
  method: { deprecated: 'bool', idempotency_level: ['IDEMPOTENCY_UNKNOWN', 'NO_SIDE_EFFECTS', 'IDEMPOTENT'] },
};

/** The features of editions that change what a schema means, with what else than a file may set them. */
export const FEATURES: ReadonlyMap<
  string,
  { readonly values: readonly string[]; readonly on: readonly OptionOwner[] }
> = new Map([
  ['field_presence', { values: ['EXPLICIT', 'IMPLICIT', 'LEGACY_REQUIRED'], on: ['field'] }],
  ['enum_type', { values: ['OPEN', 'CLOSED'], on: ['enum'] }],
  ['repeated_field_encoding', { values: ['PACKED', 'EXPANDED'], on: ['field'] }],
  ['utf8_validation', { values: ['VERIFY', 'NONE'], on: ['field'] }],
  ['message_encoding', { values: ['LENGTH_PREFIXED', 'DELIMITED'], on: ['field'] }],
  ['json_format', { values: ['ALLOW', 'LEGACY_BEST_EFFORT'], on: ['message', 'enum'] }],
]);
