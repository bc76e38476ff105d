import { Adopter } from './adopter.js';

type Values = WeakMap<object, unknown>;

/** Those of frozen objects, which a later JavaScript may deny a private field. */
const ofFrozen = new WeakMap<object, Values>();

class Carrier extends Adopter {
  readonly #values: Values = new WeakMap();

  static valuesOf(owner: object): Values | undefined {
    return #values in owner ? owner.#values : ofFrozen.get(owner);
  }

  static equip(owner: object): Values {
    if (Object.isExtensible(owner)) return new Carrier(owner).#values;
    const values: Values = new WeakMap();
    ofFrozen.set(owner, values);
    return values;
  }
}

/**
 * A value for each of some objects, like a `WeakMap`, but kept on the object. A `WeakMap` that grows during a full
 * collection keeps all its keys through it. With one key for each document, that raised a run's peak from 102 to 130 MB.
 */
export class Attachment<Owner extends object, Value> {
  get(owner: Owner): Value | undefined {
    return Carrier.valuesOf(owner)?.get(this) as Value | undefined;
  }

  set(owner: Owner, value: Value): void {
    (Carrier.valuesOf(owner) ?? Carrier.equip(owner)).set(this, value);
  }
}
