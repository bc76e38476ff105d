import { LIMITS } from '../limits.js';
import { valueAt } from '../locate.js';
import { originOf, pathOf, valuePlace } from '../origin.js';
import { type Origin, type Place, SourceFile } from '../source-file.js';
import { parsePointer, percentDecode } from '../pointer.js';
import { entryOf, isObject, printValue, type JsonObject } from '../values.js';
import { splitReference } from './address.js';
import type { DocumentFiles } from './document-files.js';
import { enclosingResource, findIdentified } from './identifiers.js';
import type { Reference, ReferenceFault } from './reference.js';
import { Suggester, fileFault, fragmentFault, pointerFault } from './suggestions.js';

/** A file that has to be loaded before a reference can be linked. */
export class Wanted {
  constructor(
    readonly from: SourceFile,
    readonly address: string,
  ) {}
}

/** Undefined for a reference that leads nowhere. */
type Link = Reference | Wanted | undefined;

/** Whether an object is meant as a reference. A `$ref` that holds a schema is a property of that name. */
export function isMeantAsReference(value: unknown): value is JsonObject {
  if (!isObject(value)) return false;
  const { $ref } = value;
  return typeof $ref === 'string' || typeof $ref === 'number' || $ref === null || Array.isArray($ref);
}

/** Finds the source value that each `$ref` leads to, through chains and through references along the pointer. */
export class Linker {
  readonly links = new Map<JsonObject, Reference | undefined>();
  readonly faults: ReferenceFault[] = [];
  readonly #suggester = new Suggester();
  readonly #open: JsonObject[] = [];

  constructor(private readonly files: DocumentFiles) {}

  link(node: JsonObject): Link {
    const known = this.links.get(node);
    if (known || this.links.has(node)) return known;
    if (this.#open.includes(node)) {
      const problem = `${printValue(node.$ref)} is part of a loop of references that never reaches a value`;
      return this.#fail({ node, kind: 'invalid', message: `${problem}. Replace one of them with the value.` });
    }
    if (this.#open.length > LIMITS.referenceChain) return this.#failChain(node);
    this.#open.push(node);
    let link = this.#find(node);
    this.#open.pop();
    if (link instanceof Wanted) return link;
    if (link && link.length > LIMITS.referenceChain) link = this.#failChain(node);
    this.links.set(node, link);
    return link;
  }

  #fail(fault: ReferenceFault): undefined {
    this.faults.push(fault);
    this.links.set(fault.node, undefined);
    return undefined;
  }

  #failChain(node: JsonObject): undefined {
    const message = `This is one of a chain of more than ${LIMITS.referenceChain} references. Point at the value itself.`;
    return this.#fail({ node, kind: 'invalid', message, cause: 'chain' });
  }

  #find(node: JsonObject): Link {
    const ref = node.$ref;
    if (typeof ref !== 'string') {
      const remedy =
        ref === null ? 'In YAML, a reference that starts with # needs quotes.' : 'Write a path or a pointer.';
      return this.#fail({ node, kind: 'invalid', message: `$ref must be a string, not ${printValue(ref)}. ${remedy}` });
    }
    const { address, fragment } = splitReference(ref);
    const { file: from } = originOf(node) as Origin;
    let start: Place = from.root;
    if (address !== '') {
      const identified = this.#identified(address, node, from);
      const file = identified ? identified.file : this.files.get(from, address);
      if (!file) return new Wanted(from, address);
      if (!(file instanceof SourceFile)) return this.#fail(fileFault(node, ref, file, this.#suggester));
      if (file.unparsable) return this.#fail({ node, kind: 'unparsable', message: '', file });
      start = identified ?? file.root;
    }
    const decoded = percentDecode(fragment);
    if (decoded !== '' && !decoded.startsWith('/')) {
      const named = findIdentified(start.file, `#${decoded}`, node);
      if (named) return this.#walk(node, ref, named, []);
      return this.#fail(fragmentFault(node, ref, start.file.data));
    }
    const pointer = parsePointer(decoded);
    if (address === '' && from.identified.length > 0 && entryOf(from.data, pointer[0] ?? '') === undefined) {
      start = enclosingResource(node) ?? start;
    }
    return this.#walk(node, ref, start, pointer);
  }

  /** An absolute `$id` wins over the network. A relative one counts only if no file has that name. */
  #identified(address: string, node: JsonObject, from: SourceFile): Origin | undefined {
    const isAbsolute = /^[a-z][a-z\d+.-]+:/i.test(address);
    const answer = this.files.get(from, address);
    if (!isAbsolute && (answer === undefined || answer instanceof SourceFile)) return undefined;
    const [root = from] = this.files.loaded.values();
    return findIdentified(from, address, node) ?? findIdentified(root, address, node);
  }

  #walk(node: JsonObject, ref: string, start: Place, pointer: string[]): Link {
    let value = valueAt(start);
    let place = start;
    for (let index = 0; index < pointer.length; index++) {
      let key = pointer[index] as string;
      let child = entryOf(value, key);
      if (child === undefined && isMeantAsReference(value) && value !== node) {
        const through = this.link(value);
        if (!through || through instanceof Wanted) return through;
        ({ value, place } = through);
        child = entryOf(value, key);
      }
      if (child === undefined && ref.includes('%')) {
        // A key that itself holds something like %20, written without encoding its percent sign.
        const literal = parsePointer(splitReference(ref).fragment)[index] ?? key;
        child = entryOf(value, literal);
        if (child !== undefined) key = pointer[index] = literal;
      }
      if (child === undefined) {
        if (pointer.length === 1 && key === '') return this.#walk(node, ref, start, []);
        const fault = pointerFault(node, ref, pointer, index, value, this.#suggester);
        return this.#fail({ ...fault, stop: { place, key } });
      }
      place = valuePlace(originOf(value) as Origin, key, child);
      value = child;
    }
    const { file } = start;
    const whole = start.holder ? [...pathOf(start).map(String), ...pointer] : pointer;
    if (isMeantAsReference(value)) {
      const next = this.link(value);
      if (!next || next instanceof Wanted) return next;
      return { node, ref, file, pointer: whole, next, value: next.value, place: next.place, length: next.length + 1 };
    }
    return { node, ref, file, pointer: whole, next: undefined, value, place, length: 1 };
  }
}
