import {
  describeValue,
  loadProtobufCheck,
  modelOf,
  namesItsFormat,
  versionOfFormat,
  type Site,
} from '@asynclint/asyncapi';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { formatAt, pointerTo } from '../checks/schemas/formats.js';

async function problemsOf(sites: Site[]): Promise<Problem[]> {
  const check = await loadProtobufCheck();
  const checked = new Map<string, ReturnType<typeof check>>();
  return sites.flatMap((site): Problem[] => {
    const { value } = site;
    if (typeof value !== 'string') {
      const message = `A Protobuf schema is a string, not ${describeValue(value)}. Write the text of the .proto file here, or refer to the file.`;
      return namesItsFormat(value) ? [] : [{ message, ...pointerTo(site) }];
    }
    const version = versionOfFormat(formatAt(site));
    const key = `${version} ${value}`;
    const faults = checked.get(key) ?? check(value, version);
    checked.set(key, faults);
    return faults.map(({ message, line }) => ({
      message: `This Protobuf schema is not valid${line === undefined ? '' : ` at its line ${line}`}: ${message}`,
      ...pointerTo(site),
      line,
    }));
  });
}

const protobufIsValid = defineFunction((root) => {
  const sites = modelOf(root)
    .sites('ForeignSchema')
    .filter(({ language }) => language === 'protobuf');
  return sites.length === 0 ? undefined : problemsOf(sites);
});

export default defineRule({
  description: 'Protobuf schemas are strings of valid Protobuf.',
  rationale:
    'A schema must match its `schemaFormat`, and Protobuf is written as a string. Imports other than the well-known types are not read, so a schema that has one is not checked for unknown types.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: protobufIsValid },
  examples: {
    bad: `
components:
  schemas:
    Sailing:
      schemaFormat: application/vnd.google.protobuf;version=3
      schema: |
        message Sailing { int seats = 1; }`,
    good: `
components:
  schemas:
    Sailing:
      schemaFormat: application/vnd.google.protobuf;version=3
      schema: |
        message Sailing { int32 seats = 1; }`,
  },
});
