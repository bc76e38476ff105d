import type { RuleDefinition } from '@asynclint/engine';
import channelDescription from './documentation/channel-description.js';
import documentServers from './documentation/document-servers.js';
import infoContact from './documentation/info-contact.js';
import infoDescription from './documentation/info-description.js';
import infoLicense from './documentation/info-license.js';
import messageContentType from './documentation/message-content-type.js';
import messageExamples from './documentation/message-examples.js';
import messageHeaders from './documentation/message-headers.js';
import messageName from './documentation/message-name.js';
import messageTitle from './documentation/message-title.js';
import operationDescription from './documentation/operation-description.js';
import operationTags from './documentation/operation-tags.js';
import parameterDescription from './documentation/parameter-description.js';
import correlationIdTarget from './locations/correlation-id-target.js';
import parameterTarget from './locations/parameter-target.js';
import replyAddressTarget from './locations/reply-address-target.js';
import bindingProtocol from './mistakes/binding-protocol.js';
import channelAddressUnique from './mistakes/channel-address-unique.js';
import componentUnused from './mistakes/component-unused.js';
import messagePayload from './mistakes/message-payload.js';
import parameterEnum from './mistakes/parameter-enum.js';
import referenceSiblings from './mistakes/reference-siblings.js';
import securityScopeAvailable from './mistakes/security-scope-available.js';
import serverHostBare from './mistakes/server-host-bare.js';
import serverVariableDeclared from './mistakes/server-variable-declared.js';
import serverVariableEnum from './mistakes/server-variable-enum.js';
import serverVariableUnused from './mistakes/server-variable-unused.js';
import tagNameUnique from './mistakes/tag-name-unique.js';
import channelAddressPattern from './naming/channel-address-pattern.js';
import keyCasing from './naming/key-casing.js';
import messageNameCasing from './naming/message-name-casing.js';
import bindingQueryFlat from './schemas/binding-query-flat.js';
import schemaDefaultEnum from './schemas/schema-default-enum.js';
import schemaKeywordSpelling from './schemas/schema-keyword-spelling.js';
import schemaRequiredDeclared from './schemas/schema-required-declared.js';
import markdownScript from './security/markdown-script.js';
import operationSecurity from './security/operation-security.js';
import productionServerEncryption from './security/production-server-encryption.js';
import urlCredentials from './security/url-credentials.js';

export const PRACTICE_RULES: Record<string, RuleDefinition> = {
  'binding-protocol': bindingProtocol,
  'binding-query-flat': bindingQueryFlat,
  'channel-address-pattern': channelAddressPattern,
  'channel-address-unique': channelAddressUnique,
  'channel-description': channelDescription,
  'component-unused': componentUnused,
  'correlation-id-target': correlationIdTarget,
  'document-servers': documentServers,
  'info-contact': infoContact,
  'info-description': infoDescription,
  'info-license': infoLicense,
  'key-casing': keyCasing,
  'markdown-script': markdownScript,
  'message-content-type': messageContentType,
  'message-examples': messageExamples,
  'message-headers': messageHeaders,
  'message-name-casing': messageNameCasing,
  'message-name': messageName,
  'message-payload': messagePayload,
  'message-title': messageTitle,
  'operation-description': operationDescription,
  'operation-security': operationSecurity,
  'operation-tags': operationTags,
  'parameter-description': parameterDescription,
  'parameter-enum': parameterEnum,
  'parameter-target': parameterTarget,
  'production-server-encryption': productionServerEncryption,
  'reference-siblings': referenceSiblings,
  'reply-address-target': replyAddressTarget,
  'schema-default-enum': schemaDefaultEnum,
  'schema-keyword-spelling': schemaKeywordSpelling,
  'schema-required-declared': schemaRequiredDeclared,
  'security-scope-available': securityScopeAvailable,
  'server-host-bare': serverHostBare,
  'server-variable-declared': serverVariableDeclared,
  'server-variable-enum': serverVariableEnum,
  'server-variable-unused': serverVariableUnused,
  'tag-name-unique': tagNameUnique,
  'url-credentials': urlCredentials,
};
