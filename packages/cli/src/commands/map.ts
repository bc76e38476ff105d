import { LintError, formatMap, map, type MapFormatName, type SystemMap } from '@asynclint/api';
import { MAP_FORMAT_NAMES, writeWhole } from '@asynclint/api/command';
import { extname } from 'node:path';
import { RULESET_FLAG, type Arguments, type Command, type Flags } from '../flags.js';
import { DOCUMENT_FLAGS, inputsOrPiped } from '../inputs.js';
import { asFile, isAmong } from '../outputs.js';
import { POINT_OF_VIEW_FLAG, choiceOf, settingsOf } from '../settings.js';
import { print, tell } from '../terminal.js';

const FLAGS: Flags = {
  format: {
    short: 'f',
    value: 'FORMAT',
    help: `${MAP_FORMAT_NAMES.join(', ')}. Default: by the ending of --output, or else mermaid`,
  },
  output: { short: 'o', value: 'FILE', help: 'Write the map to a file' },
  ...RULESET_FLAG,
  ...POINT_OF_VIEW_FLAG,
  ...DOCUMENT_FLAGS,
  'fail-on-unmatched-globs': { help: 'Exit 2 if a glob matches no file' },
};

const ENDINGS: Readonly<Record<string, MapFormatName>> = { '.dot': 'dot', '.gv': 'dot', '.svg': 'svg', '.json': 'json' };

/** `maxEdges` and `maxTextSize` as Mermaid has them, unless the page that shows it sets others. */
const isTooLargeForMermaid = ({ flows, routes }: SystemMap, text: string): boolean =>
  flows.length + routes.length > 500 || text.length > 50_000;

async function run(args: Arguments): Promise<number> {
  const file = asFile(args.one('output'));
  const name = choiceOf(args, 'format', MAP_FORMAT_NAMES) ?? ENDINGS[extname(file ?? '').toLowerCase()] ?? 'mermaid';
  const result = await map(await inputsOrPiped(args), {
    ruleset: args.one('ruleset'),
    pointOfView: settingsOf(args).pointOfView,
    allowHosts: args.list('allow-host'),
    allowPaths: args.all('allow-path'),
    encoding: args.one('encoding'),
    failOnUnmatchedGlobs: args.has('fail-on-unmatched-globs'),
  });
  const documents = result.applications.map(({ source }) => source);
  if (file !== undefined && isAmong(file, documents))
    throw new LintError(`The map would replace ${file}, which it was made from. Give it a file of its own.`);
  const text = formatMap(result, name);
  if (file === undefined) await print(text);
  else writeWhole(file, text);
  for (const notice of result.notices) await tell(notice);
  if (name === 'mermaid' && isTooLargeForMermaid(result, text))
    await tell('Mermaid draws at most 500 arrows and 50,000 characters. Name fewer documents, or use --format svg.');
  return 0;
}

export const mapCommand: Command = {
  usage: 'map [files, folders, globs or -]',
  summary: 'Draw who sends what to whom',
  flags: FLAGS,
  run,
};
