import { withoutUrlSecrets } from '@asynclint/document';
import type { SystemMap } from '@asynclint/reporter';
import { findDocuments } from '../inputs/find-documents.js';
import { noDocument } from '../inputs/open-documents.js';
import { Workspace, overlaid } from '../inputs/workspace.js';
import type { Input, MapOptions } from '../options.js';
import { checkInputs, checkOptions } from '../setup/check-options.js';
import { setUp } from '../setup/setup.js';
import { mapOf } from './system-map.js';

export async function mapWith(library: object, input: Input | readonly Input[], given: MapOptions): Promise<SystemMap> {
  const { options, notices } = checkOptions(given);
  const setup = await setUp(options, library);
  const inputs = await findDocuments(checkInputs(input), setup, options);
  const read = overlaid((path) => inputs.texts.get(path), options.read);
  const map = await mapOf(inputs, new Workspace(setup, read), setup, options);
  if (map.applications.length === 0) throw noDocument(inputs);
  const unmatched = await setup.ruleset.unmatchedOverrides();
  const all = new Set([...notices, ...setup.notices, ...inputs.notices, ...unmatched, ...map.notices]);
  return { ...map, notices: [...all].map((notice) => withoutUrlSecrets(notice)) };
}
