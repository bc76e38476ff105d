import { LintError } from '@asynclint/api';
import { query } from '@asynclint/api/authoring';
import { formatPointer, shownPath, withoutUrlSecrets } from '@asynclint/api/command';
import { RULESET_FLAG, type Command } from '../flags.js';
import { DOCUMENT_FLAGS, inputsOf } from '../inputs.js';
import { table } from '../table.js';
import { print, tell } from '../terminal.js';

export const queryCommand: Command = {
  usage: "query 'JSONPATH or #Alias' FILE",
  summary: 'Show what a "given" selects, with file and line',
  flags: {
    ...RULESET_FLAG,
    ...DOCUMENT_FLAGS,
    unresolved: { help: 'Select in the document as written, as "resolved: false" does' },
  },
  async run(args) {
    const [given, ...files] = args.positionals;
    if (given === undefined)
      throw new LintError(`Give a path in quotes and a file, as in: asynclint query '#Message' asyncapi.yaml`);
    const selected = await query(given, await inputsOf(files, args), {
      ruleset: args.one('ruleset'),
      resolved: !args.has('unresolved'),
      allowHosts: args.list('allow-host'),
      allowPaths: args.all('allow-path'),
      encoding: args.one('encoding'),
    });
    const rows = selected.map(({ source, range: { start }, path, preview }) => {
      return [
        `${shownPath({ cwd: process.cwd() }, source)}:${start.line + 1}:${start.character + 1}`,
        withoutUrlSecrets(`#${formatPointer(path)}`),
        withoutUrlSecrets(preview),
      ];
    });
    await print(table(rows));
    await tell(`${selected.length} ${selected.length === 1 ? 'match' : 'matches'}.`);
    return 0;
  },
};
