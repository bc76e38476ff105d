import type { RuleDefinition } from '@asynclint/engine';
import bindingFieldsAgree from './binding-fields-agree.js';
import bindingKafkaRegistry from './binding-kafka-registry.js';
import bindingSchemaObject from './binding-schema-object.js';
import bindingStructure from './binding-structure.js';
import documentStructure from './document-structure.js';
import documentVersion from './document-version.js';
import schemaKeywords from './schema-keywords.js';

export const STRUCTURE_RULES: Record<string, RuleDefinition> = {
  'binding-fields-agree': bindingFieldsAgree,
  'binding-kafka-registry': bindingKafkaRegistry,
  'binding-schema-object': bindingSchemaObject,
  'binding-structure': bindingStructure,
  'document-structure': documentStructure,
  'document-version': documentVersion,
  'schema-keywords': schemaKeywords,
};
