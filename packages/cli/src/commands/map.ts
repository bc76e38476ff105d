import { formatMap, map, type MapFormatName, type SystemMap } from '@asynclint/api';
import { MAP_FORMAT_NAMES } from '@asynclint/api/command';
import { extname } from 'node:path';
import { RULESET_FLAG, type Arguments, type Command, type Flags } from '../flags.js';
import { DOCUMENT_FLAGS, UNMATCHED_GLOBS_FLAG, inputsOrPiped, readingOptionsOf } from '../inputs.js';
import { asFile, deliver } from '../outputs.js';
import { POINT_OF_VIEW_FLAG, choiceOf, settingsOf } from '../settings.js';
import { tell } from '../terminal.js';
import { tuneForKeptDocuments } from '../tuning.js';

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
  ...UNMATCHED_GLOBS_FLAG,
};

const ENDINGS: Readonly<Record<string, MapFormatName>> = {
  '.dot': 'dot',
  '.gv': 'dot',
  '.svg': 'svg',
  '.json': 'json',
};

/** `maxEdges` and `maxTextSize` as Mermaid has them, unless the page that shows it sets others. */
const isTooLargeForMermaid = ({ flows, routes }: SystemMap, text: string): boolean =>
  flows.length + routes.length > 500 || text.length > 50_000;

async function run(args: Arguments): Promise<number> {
  const file = asFile(args.one('output'));
  const name = choiceOf(args, 'format', MAP_FORMAT_NAMES) ?? ENDINGS[extname(file ?? '').toLowerCase()] ?? 'mermaid';
  tuneForKeptDocuments();
  const result = await map(await inputsOrPiped(args), { ...readingOptionsOf(args), ...settingsOf(args) });
  const text = formatMap(result, name);
  await deliver(
    text,
    file,
    result.applications.map(({ source }) => source),
  );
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
