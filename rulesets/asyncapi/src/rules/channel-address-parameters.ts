import {
  defineFunction,
  defineRule,
  follow,
  hasEntry,
  isObject,
  isReference,
  modelOf,
  nearMatches,
  printValue,
} from '@asynclint/rules';
import type { JsonObject, Problem } from '@asynclint/rules';
import { addressesOf, type Address } from '../checks/addresses.js';
import { isMisspelt } from '../checks/objects.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

/** The keys of a Parameters Object. One that does not match is the structure rule's to report. */
const NAME = /^[\w-]+$/;

/** Comparing every name with every key is quadratic, and no real address comes near this many. */
const MOST_COMPARED = 50;

const braced = (name: string): string => printValue(`{${name}}`).slice(1, -1);

/** Each undeclared name with the unused key that it seems meant to be. */
function pairUp(missing: readonly string[], unused: readonly string[]): Map<string, string> {
  const pairs = new Map<string, string>();
  const free = new Set(unused);
  for (const name of missing.slice(0, MOST_COMPARED)) {
    const trimmed = name.trim();
    const key = free.has(trimmed) ? trimmed : nearMatches(trimmed, free)[0];
    if (key !== undefined && free.delete(key)) pairs.set(name, key);
  }
  const [name, another] = missing.filter((each) => !pairs.has(each));
  const [key] = free;
  return name !== undefined && another === undefined && key !== undefined && free.size === 1
    ? pairs.set(name, key)
    : pairs;
}

function undeclared(names: readonly string[], { at }: Address): Problem {
  const shown = names.slice(0, 5).map(braced).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');
  const limit = names.every((name) => NAME.test(name)) ? '' : ' A name can have only letters, digits, "_" and "-".';
  const message = `The address uses ${shown}, which "parameters" does not declare. Add ${names.length > 1 ? 'them' : 'it'} there.${limit}`;
  return { message, ...at };
}

function* mismatches(address: Address, parameters: JsonObject): Generator<Problem> {
  const { channel, text, names, at } = address;
  const used = new Set(names);
  const unused = Object.keys(parameters).filter((key) => !used.has(key));
  if (names.length === 0 && unused.length > 0) {
    const reason = text === undefined ? 'it has no address' : `its address ${printValue(text)} has no expression`;
    const message = `This channel has parameters, but ${reason}. Use ${braced(unused[0] as string)} in the address, or remove them.`;
    return yield { message, from: channel, path: ['parameters'], on: 'key' };
  }
  const missing = names.filter((name) => !hasEntry(parameters, name));
  if (missing.length === 0 && unused.length === 0) return;
  const pairs = pairUp(missing, unused);
  for (const [name, key] of pairs) {
    if (!NAME.test(key)) continue;
    const message = `The address uses ${braced(name)}, but the parameter is named ${printValue(key)}. Give both the same name.`;
    const declared = { message: 'The parameter is declared here.', from: parameters, path: [key], on: 'key' } as const;
    yield { message, ...at, related: [declared] };
  }
  const unpaired = missing.filter((name) => !pairs.has(name));
  if (unpaired.length > 0) yield undeclared(unpaired, address);
  const paired = new Set(pairs.values());
  for (const key of unused) {
    if (paired.has(key) || !NAME.test(key)) continue;
    const message = `The address ${printValue(text)} does not use the parameter ${printValue(key)}. Add ${braced(key)} to it, or remove the parameter.`;
    yield { message, from: parameters, path: [key], on: 'key' };
  }
}

const parametersMatch = defineFunction((_channel, _, context) => {
  const { invalidEntries } = modelOf(context.root);
  return addressesOf(context).flatMap((address) => {
    const { channel, names, fault } = address;
    if (fault || invalidEntries.has(channel, 'parameters')) return [];
    if (channel.parameters === undefined) {
      return names.length === 0 || isMisspelt(channel, 'parameters') ? [] : undeclared(names, address);
    }
    const parameters = follow(channel.parameters);
    return isObject(parameters) && !isReference(parameters) ? [...mismatches(address, parameters)] : [];
  });
});

export default defineRule({
  description: "The expressions of a channel's address and its `parameters` have the same names.",
  rationale: `Code generators turn each parameter into an argument and put it into the address. An undeclared name stays in the
address as literal text, and an unused parameter is silently dropped. In 2.x the key of the channel is its address.`,
  specification: SPECIFICATION.v3('parametersObject'),
  severity: 'error',
  applyTraits: false,
  given: '#Channel',
  then: { function: parametersMatch },
  examples: fromDiff(`
  channels:
    sailings:
      address: sailings/{portId}
      parameters:
-       portID: {}
+       portId: {}`),
});
