import type { Declared, Kind } from '@asynclint/asyncapi';
import { isObject, printValue } from '@asynclint/document';
import type { DocumentContext, Problem } from '@asynclint/engine';
import { BindingWording, PROTOCOLS_WORDING, placeOf } from './binding-wording.js';
import { Inspection } from './inspection.js';
import { stackAt } from './layers.js';
import { loadShapes } from './load.js';
import { branchesOf, type Shape, type Shapes } from './shape.js';
import { listed } from './wording.js';

const KINDS: readonly Kind[] = ['ServerBindings', 'ChannelBindings', 'OperationBindings', 'MessageBindings'];

/** The shapes of one protocol at one place by version, the latest last. */
type Versions = ReadonlyMap<string, Shape>;

/** The versions that a binding is meant in: its own, or else those that it gets from traits. */
function versionsMeant(binding: Declared, { layers }: Inspection): Set<unknown> {
  const own = binding.value.bindingVersion;
  if (own !== undefined) return new Set([own]);
  return new Set(layers.stacksOf(binding).map((stack) => stackAt(stack, ['bindingVersion'])[0]));
}

function checkBinding(binding: Declared, versions: Versions, latest: Shape, inspection: Inspection): void {
  const { value, key: protocol } = binding;
  const own = value.bindingVersion;
  const named = versions.get(own as string) ?? (own === undefined ? latest : undefined);
  if (named?.validate(value) && (own === undefined || !named.unlisted)) return;
  const wording = new BindingWording(versions);
  if (typeof own === 'string' && own !== 'latest' && !versions.has(own) && !latest.unlisted) {
    const message = `asynclint knows no version ${printValue(own)} of the ${protocol} binding, so it did not check this one. Use ${listed([...versions.keys(), 'latest'])}.`;
    inspection.problems.push({ message, from: value, path: ['bindingVersion'] });
    return;
  }
  for (const version of versionsMeant(binding, inspection)) {
    // An omitted version means the latest, and in the days of 2.x that was an earlier one.
    const isOfItsTime = version === undefined && inspection.major === 2;
    if (isOfItsTime && [...versions.values()].some((shape) => shape.validate(value))) continue;
    inspection.check(binding, versions.get(version as string) ?? latest, wording);
  }
}

/** Checks the protocols in each bindings object, and each binding against the version of it that it names. */
export async function checkBindings(context: DocumentContext): Promise<Problem[]> {
  const inspection = new Inspection(context);
  const { model, major } = inspection;
  const protocols = (await loadShapes(`objects-${major}`))?.get('Bindings');
  if (!protocols) return [];
  for (const kind of KINDS)
    for (const bindings of model.objects(kind)) inspection.check(bindings, protocols, PROTOCOLS_WORDING);

  const groups = new Map<string, Map<unknown, Declared>>();
  // One object may serve as the binding of several places, and each asks for other fields.
  for (const site of model.sites('Binding')) {
    if (!isObject(site.value) || site.value.$ref !== undefined) continue;
    const binding = site as Declared;
    const group = `${placeOf(binding)} ${binding.key}`;
    groups.set(group, (groups.get(group) ?? new Map<unknown, Declared>()).set(binding.value, binding));
  }
  for (const group of groups.values()) {
    const bindings = [...group.values()];
    const [first] = bindings as [Declared];
    const shapes: Shapes = (await loadShapes(`binding-${first.key}`)) ?? new Map();
    const versions = new Map(branchesOf(shapes, placeOf(first)));
    const latest = [...versions.values()].at(-1);
    if (latest) for (const binding of bindings) checkBinding(binding, versions, latest, inspection);
  }
  return inspection.problems;
}
