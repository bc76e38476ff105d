import type { RulesetDefinition } from '@asynclint/engine';
import channelNoEmptyParameter from './rules/channel-no-empty-parameter.js';
import channelNoQueryNorFragment from './rules/channel-no-query-nor-fragment.js';
import channelNoTrailingSlash from './rules/channel-no-trailing-slash.js';
import channelParameters from './rules/channel-parameters.js';
import channelServers from './rules/channel-servers.js';
import defaultsAndExamples from './rules/defaults-and-examples.js';
import documentResolved from './rules/document-resolved.js';
import documentUnresolved from './rules/document-unresolved.js';
import headersSchemaTypeObject from './rules/headers-schema-type-object.js';
import idUniqueness from './rules/id-uniqueness.js';
import info from './rules/info.js';
import latestVersion from './rules/latest-version.js';
import messageExamples from './rules/message-examples.js';
import operationDescription from './rules/operation-description.js';
import operationOperationId from './rules/operation-operationId.js';
import parameterDescription from './rules/parameter-description.js';
import payload from './rules/payload.js';
import payloadUnsupportedSchemaFormat from './rules/payload-unsupported-schemaFormat.js';
import schema from './rules/schema.js';
import security from './rules/security.js';
import serverNoEmptyVariable from './rules/server-no-empty-variable.js';
import serverNoTrailingSlash from './rules/server-no-trailing-slash.js';
import serverNotExampleCom from './rules/server-not-example-com.js';
import serverVariables from './rules/server-variables.js';
import servers from './rules/servers.js';
import tagDescription from './rules/tag-description.js';
import tags from './rules/tags.js';
import tagsAlphabetical from './rules/tags-alphabetical.js';
import tagsUniqueness from './rules/tags-uniqueness.js';
import unusedComponents from './rules/unused-components.js';

export const asyncapi: RulesetDefinition = {
  formats: ['aas2', 'aas3'],
  rules: {
    ...channelNoEmptyParameter,
    ...channelNoQueryNorFragment,
    ...channelNoTrailingSlash,
    ...channelParameters,
    ...channelServers,
    ...defaultsAndExamples,
    ...documentResolved,
    ...documentUnresolved,
    ...headersSchemaTypeObject,
    ...idUniqueness,
    ...info,
    ...latestVersion,
    ...messageExamples,
    ...operationDescription,
    ...operationOperationId,
    ...parameterDescription,
    ...payload,
    ...payloadUnsupportedSchemaFormat,
    ...schema,
    ...security,
    ...serverNoEmptyVariable,
    ...serverNoTrailingSlash,
    ...serverNotExampleCom,
    ...serverVariables,
    ...servers,
    ...tagDescription,
    ...tags,
    ...tagsAlphabetical,
    ...tagsUniqueness,
    ...unusedComponents,
  },
};
