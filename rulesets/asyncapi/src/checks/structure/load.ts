import { MODULES } from './generated/index.js';
import type { Shapes } from './shape.js';

const loaded = new Map<string, Shapes>();

/** The shapes of a generated module, such as `objects-3` or `binding-kafka`. Each is read when it is first needed. */
export async function loadShapes(name: string): Promise<Shapes | undefined> {
  const shapes = loaded.get(name) ?? (await MODULES.get(name)?.())?.SHAPES;
  if (shapes) loaded.set(name, shapes);
  return shapes;
}
