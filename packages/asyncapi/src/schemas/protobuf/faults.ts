import { didYouMean, printValue } from '@asynclint/document';
import { messageOf, withinTime } from '@asynclint/engine';
import type Protobuf from 'protobufjs';
import { protobufLibrary } from './parser.js';

/** A mistake in the text of a Protobuf schema. */
export interface ProtobufFault {
  readonly message: string;
  /** Within the text, from 1. */
  readonly line?: number;
}

type Library = typeof Protobuf;

const MILLISECONDS = 10_000;
const MOST_FAULTS = 50;
const HIGHEST_NUMBER = 2 ** 29 - 1;

function* declarationsIn(library: Library, namespace: Protobuf.NamespaceBase): Generator<Protobuf.ReflectionObject> {
  for (const declaration of namespace.nestedArray) {
    yield declaration;
    if (declaration instanceof library.Namespace) yield* declarationsIn(library, declaration);
  }
}

/** The parser keeps no positions, so `name = number` is looked for. If the text has it twice, the line is unknown. */
function lineOf(text: string, name: string, number: number): number | undefined {
  const [first, second] = text.matchAll(new RegExp(`\\b${name}\\s*=\\s*${number}\\b`, 'g'));
  return first && !second ? text.slice(0, first.index).split('\n').length : undefined;
}

/** The value of the `syntax` or `edition` statement, which comes first. */
function syntaxOf(library: Library, text: string): string | undefined {
  const tokens = library.tokenize(text, false);
  const keyword = tokens.next();
  if (keyword !== 'syntax' && keyword !== 'edition') return undefined;
  const [, , value] = [tokens.next(), tokens.next(), tokens.next()];
  return keyword === 'edition' ? keyword : (value ?? '');
}

function syntaxFault(error: unknown): ProtobufFault[] {
  const [, words = '', line] = /^(.*?)(?: \(line (\d+)\))?$/s.exec(messageOf(error).slice(0, 300)) ?? [];
  // Protobuf allows `package` after a message, and the parser does not.
  if (words === "illegal token 'package'") return [];
  const plain = words
    .replace(/^illegal (end of input|token) 'null'/, 'the text ends too early')
    .replace(/^illegal token/, 'unexpected')
    .replace(/^duplicate id/, 'two entries have the number')
    .replace(/ in (Type|Enum|Namespace|Root) ?(.*)$/, (_, __, name: string) => (name ? ` in ${name}` : ''));
  return [{ message: `${plain}.`, line: line === undefined ? undefined : Number(line) }];
}

/** Adds the well-known types that are imported, and tells whether those are all the imports. */
function addImports(library: Library, { root, imports = [], weakImports = [] }: Protobuf.IParserResult): boolean {
  return [...new Set([...imports, ...weakImports])].every((file) => {
    const nested = file.startsWith('google/protobuf/') ? library.common.get(file)?.nested : undefined;
    if (nested) root.addJSON(nested);
    return nested !== undefined;
  });
}

function meaningFaults(
  library: Library,
  text: string,
  parsed: Protobuf.IParserResult,
  isProto3: boolean,
): ProtobufFault[] {
  const declarations = [...declarationsIn(library, parsed.root)];
  // Imports are found by the compiler's search path, which a document does not give. They may define any name.
  const knowsAllTypes = addImports(library, parsed);
  const faults: ProtobufFault[] = [];
  const report = (name: string, number: number, message: string): void => {
    faults.push({ message, line: lineOf(text, name, number) });
  };
  for (const declaration of declarations) {
    const [first] = declaration instanceof library.Enum && isProto3 ? Object.entries(declaration.values) : [];
    if (first && first[1] !== 0 && faults.length < MOST_FAULTS)
      report(...first, `in proto3, the first value of the enum ${declaration.name} must be 0.`);
    for (const { name, id, type } of declaration instanceof library.Type ? declaration.fieldsArray : []) {
      if (faults.length >= MOST_FAULTS) return faults;
      const field = `the field ${declaration.name}.${name}`;
      if (id < 1 || id > HIGHEST_NUMBER || (id >= 19000 && id < 20000))
        report(name, id, `${field} has the number ${id}. Use 1 to ${HIGHEST_NUMBER}, less 19000 to 19999.`);
      if (!knowsAllTypes || Object.hasOwn(library.types.basic, type)) continue;
      if ((declaration as Protobuf.Type).lookup(type, [library.Type, library.Enum])) continue;
      const near = didYouMean(type, [...Object.keys(library.types.basic), ...declarations.map((each) => each.name)]);
      report(name, id, `${field} has the unknown type ${printValue(type)}.${near || ' Define or import it.'}`);
    }
  }
  return faults;
}

function faultsOf(library: Library, text: string, version: string | undefined): ProtobufFault[] {
  try {
    const stated = syntaxOf(library, text);
    const wanted = version === '2' || version === '3' ? `proto${version}` : undefined;
    if (stated !== undefined && stated !== 'edition' && wanted !== undefined && stated !== wanted)
      return [
        {
          message: `its syntax is ${printValue(stated)}, but the schemaFormat has version=${version}. Make them agree.`,
        },
      ];
    // Without a statement of its own, the text has the syntax that the format names.
    const syntax = stated ?? wanted ?? 'proto3';
    const whole = stated === undefined ? `syntax = "${syntax}"; ${text}` : text;
    return meaningFaults(library, text, library.parse(whole, { keepCase: true }), syntax === 'proto3');
  } catch (error) {
    return syntaxFault(error);
  }
}

/** `version` is that of the `schemaFormat`. */
export function protobufFaults(text: string, version: string | undefined): ProtobufFault[] {
  const library = protobufLibrary();
  const tooSlow = { message: 'it took too long to parse. Split it up.' };
  return withinTime(MILLISECONDS, () => faultsOf(library, text, version))?.value ?? [tooSlow];
}
