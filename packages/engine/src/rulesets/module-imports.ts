import { init, parse } from 'es-module-lexer/minimal';

/** What a module imports or requires by a literal name. Text in its strings and comments does not count. */
export async function importsOf(code: string): Promise<string[]> {
  await init();
  try {
    // The lexer finds only imports, so each call of `require` is shown to it as one.
    const [imports] = parse(code.replace(/(?<![\w$.])require(?=\s*\()/g, 'import'));
    return imports.flatMap(({ n: name }) => name ?? []);
  } catch {
    // Compiling the module reports its syntax error, with the line.
    return [];
  }
}
