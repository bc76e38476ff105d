import type { Declared, Version } from '@asynclint/rules';
import { placeOf } from './binding-wording.js';
import { loadShapes } from './load.js';
import { shapeOf } from './objects.js';
import { branchesOf, type Outline, type Shape } from './shape.js';

async function shapeFor(declared: Declared, major: number): Promise<Shape | undefined> {
  const { kind, key, language, value } = declared;
  if (kind === 'Schema') return (await loadShapes(`schema-${language}`))?.get(kind);
  if (kind !== 'Binding') {
    const shapes = await loadShapes(`objects-${major}`);
    return kind.endsWith('Bindings') ? shapes?.get('Bindings') : shapes && shapeOf(declared, shapes);
  }
  const versions = new Map(branchesOf((await loadShapes(`binding-${key}`)) ?? new Map(), placeOf(declared)));
  const shape = versions.get(String(value.bindingVersion)) ?? [...versions.values()].at(-1);
  const bindingVersion = { type: ['string'], enum: [...versions.keys()].reverse() };
  return (
    shape && { ...shape, outline: { ...shape.outline, properties: { ...shape.outline.properties, bindingVersion } } }
  );
}

/** What an object may hold in its version of AsyncAPI, of its binding or of its schema language. */
export async function allowedIn(
  declared: Declared,
  { major, minor = Infinity }: Version,
): Promise<Outline | undefined> {
  const shape = await shapeFor(declared, major);
  if (!shape) return undefined;
  const { outline, since = {}, unlisted = [] } = shape;
  const isAllowed = (field: string): boolean =>
    !unlisted.includes(field) && (field === 'type' || (since[field] ?? 0) <= minor);
  const properties = Object.fromEntries(Object.entries(outline.properties ?? {}).filter(([field]) => isAllowed(field)));
  // The shape of one type of scheme allows just that type.
  const anyScheme = declared.kind === 'SecurityScheme' && (await loadShapes(`objects-${major}`))?.get(declared.kind);
  return {
    ...outline,
    properties: { ...properties, ...(anyScheme && { type: anyScheme.outline.properties?.type ?? {} }) },
  };
}
