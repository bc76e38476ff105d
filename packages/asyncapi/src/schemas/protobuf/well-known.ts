import { parseProtobuf } from './parse.js';
import type { ProtoFile } from './types.js';

const WRAPPED = { Double: 'double', Float: 'float', Bool: 'bool', String: 'string', Bytes: 'bytes' };
const wrapper = (name: string, type: string): string => `message ${name}Value { ${type} value = 1; }`;

/** Fields or enum values, numbered in the order given. */
const numbered = (entries: string, first = 1): string =>
  entries
    .split(',')
    .map((entry, index) => `${entry} = ${index + first};`)
    .join('');

/** The types that messages carry, by file. */
const DEFINED: Record<string, string> = {
  any: `message Any { ${numbered('string type_url, bytes value')} }`,
  duration: `message Duration { ${numbered('int64 seconds, int32 nanos')} }`,
  empty: 'message Empty {}',
  field_mask: 'message FieldMask { repeated string paths = 1; }',
  source_context: 'message SourceContext { string file_name = 1; }',
  struct: `message Struct { map<string, Value> fields = 1; }
    message ListValue { repeated Value values = 1; }
    enum NullValue { NULL_VALUE = 0; }
    message Value { oneof kind { ${numbered(`NullValue null_value, double number_value, string string_value,
      bool bool_value, Struct struct_value, ListValue list_value`)} } }`,
  timestamp: `message Timestamp { ${numbered('int64 seconds, int32 nanos')} }`,
  wrappers: [
    ...Object.entries(WRAPPED).map(([name, type]) => wrapper(name, type)),
    ...['Int32', 'Int64', 'UInt32', 'UInt64'].map((name) => wrapper(name, name.toLowerCase())),
  ].join(''),
  type: `import "google/protobuf/any.proto"; import "google/protobuf/source_context.proto";
    message Type { ${numbered(`string name, repeated Field fields, repeated string oneofs, repeated Option options,
      SourceContext source_context, Syntax syntax, string edition`)} }
    message Field {
      ${numbered('Kind kind, Cardinality cardinality, int32 number, string name')}
      ${numbered('string type_url, int32 oneof_index, bool packed, repeated Option options, string json_name, string default_value', 6)}
      enum Kind { ${numbered(
        `UNKNOWN, DOUBLE, FLOAT, INT64, UINT64, INT32, FIXED64, FIXED32, BOOL, STRING, GROUP, MESSAGE, BYTES, UINT32,
        ENUM, SFIXED32, SFIXED64, SINT32, SINT64`.replace(/\w+/g, 'TYPE_$&'),
        0,
      )} }
      enum Cardinality { ${numbered('UNKNOWN, OPTIONAL, REQUIRED, REPEATED'.replace(/\w+/g, 'CARDINALITY_$&'), 0)} }
    }
    message Enum { ${numbered(`string name, repeated EnumValue enumvalue, repeated Option options,
      SourceContext source_context, Syntax syntax, string edition`)} }
    message EnumValue { ${numbered('string name, int32 number, repeated Option options')} }
    message Option { ${numbered('string name, Any value')} }
    enum Syntax { ${numbered('SYNTAX_PROTO2, SYNTAX_PROTO3, SYNTAX_EDITIONS', 0)} }`,
  api: `import "google/protobuf/source_context.proto"; import "google/protobuf/type.proto";
    message Api { ${numbered(`string name, repeated Method methods, repeated Option options, string version,
      SourceContext source_context, repeated Mixin mixins, Syntax syntax, string edition`)} }
    message Method { ${numbered(`string name, string request_type_url, bool request_streaming, string response_type_url,
      bool response_streaming, repeated Option options, Syntax syntax, string edition`)} }
    message Mixin { ${numbered('string name, string root')} }`,
};

/** A message that options may extend, with the enums and messages in it. */
const outline = (name: string, enums = '', ...messages: string[]): string =>
  `message ${name} { extensions 990 to max; ${enums.replace(/\w+/g, 'enum $& {}')} ${messages.join('')} }`;

const extension = (inPackage: string, extendee: string, type: string, field: string): string =>
  `package ${inPackage}; import "google/protobuf/descriptor.proto";
  extend google.protobuf.${extendee} { optional ${type} ${field}; }`;

/** The types of the compiler gain members with each release, so only their names are kept. */
const OUTLINED: Record<string, string> = {
  descriptor: [
    'package google.protobuf; enum Edition {} enum SymbolVisibility {}',
    ...['File', 'Oneof', 'EnumValue', 'Service', 'Method'].map((each) => outline(`${each}DescriptorProto`)),
    ...['Message', 'Oneof', 'Enum', 'EnumValue', 'Service'].map((each) => outline(`${each}Options`)),
    outline('FileDescriptorSet'),
    outline('DescriptorProto', '', outline('ExtensionRange'), outline('ReservedRange')),
    outline('FieldDescriptorProto', 'Type Label'),
    outline('EnumDescriptorProto', '', outline('EnumReservedRange')),
    outline('ExtensionRangeOptions', 'VerificationState', outline('Declaration')),
    outline('FileOptions', 'OptimizeMode'),
    outline(
      'FieldOptions',
      'CType JSType OptionRetention OptionTargetType',
      outline('EditionDefault'),
      outline('FeatureSupport'),
    ),
    outline('MethodOptions', 'IdempotencyLevel'),
    outline('UninterpretedOption', '', outline('NamePart')),
    outline(
      'FeatureSet',
      'FieldPresence EnumType RepeatedFieldEncoding Utf8Validation MessageEncoding JsonFormat EnforceNamingStyle',
      outline('VisibilityFeature', 'DefaultSymbolVisibility'),
    ),
    outline('FeatureSetDefaults', '', outline('FeatureSetEditionDefault')),
    outline('SourceCodeInfo', '', outline('Location')),
    outline('GeneratedCodeInfo', '', outline('Annotation', 'Semantic')),
  ].join(''),
  'compiler/plugin': [
    'package google.protobuf.compiler;',
    outline('Version'),
    outline('CodeGeneratorRequest'),
    outline('CodeGeneratorResponse', 'Feature', outline('File')),
  ].join(''),
  cpp_features: extension('pb', 'FeatureSet', 'CppFeatures', 'cpp = 1000') + outline('CppFeatures', 'StringType'),
  java_features:
    extension('pb', 'FeatureSet', 'JavaFeatures', 'java = 1001') +
    outline('JavaFeatures', 'Utf8Validation', outline('NestInFileClassFeature', 'NestInFileClass')),
  json_enumvalue_options:
    extension('pb.enumvalue', 'EnumValueOptions', 'JsonEnumValueOptions', 'json = 998') +
    outline('JsonEnumValueOptions'),
  go_features:
    extension('pb', 'FeatureSet', 'GoFeatures', 'go = 1002') + outline('GoFeatures', 'APILevel StripEnumPrefix'),
};

/** A file under `google/protobuf/`, which comes with every compiler. */
export function wellKnownFile(path: string): ProtoFile | undefined {
  const [, name = ''] = /^google\/protobuf\/(.+)\.proto$/.exec(path) ?? [];
  if (Object.hasOwn(DEFINED, name)) return parseProtobuf(`package google.protobuf; ${DEFINED[name]}`, 'proto3');
  if (!Object.hasOwn(OUTLINED, name)) return undefined;
  const file = parseProtobuf(OUTLINED[name] as string, 'proto2');
  for (const each of file.declarations) if (each.kind === 'message' || each.kind === 'enum') each.isOpaque = true;
  return file;
}

export const WELL_KNOWN_PATHS: readonly string[] = Object.keys({ ...DEFINED, ...OUTLINED }).map(
  (name) => `google/protobuf/${name}.proto`,
);

/** The file that defines a well-known type. */
export const wellKnownPathOf = (fullName: string): string | undefined =>
  WELL_KNOWN_PATHS.find((path) => wellKnownFile(path)?.declarations.some((each) => each.fullName === fullName));
