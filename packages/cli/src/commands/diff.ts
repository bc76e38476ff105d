import { diff, formatDiff, type DiffFormatName } from '@asynclint/api';
import { DIFF_FORMAT_NAMES, shownPath } from '@asynclint/api/command';
import { extname } from 'node:path';
import { RULESET_FLAG, type Arguments, type Command, type Flags } from '../flags.js';
import { DOCUMENT_FLAGS, UNMATCHED_GLOBS_FLAG, againstOf, inputsOrPiped, readingOptionsOf } from '../inputs.js';
import { asFile, deliver } from '../outputs.js';
import { COMPATIBILITY_FLAG, POINT_OF_VIEW_FLAG, choiceOf, settingsOf } from '../settings.js';
import { tell, wantsColor } from '../terminal.js';

const FLAGS: Flags = {
  against: { value: 'REF_OR_FILE', help: 'The earlier version: a git revision, a file or a folder. Repeatable' },
  format: {
    short: 'f',
    value: 'FORMAT',
    help: `${DIFF_FORMAT_NAMES.join(', ')}. Default: by the ending of --output, or else stylish`,
  },
  output: { short: 'o', value: 'FILE', help: 'Write the list to a file' },
  ...RULESET_FLAG,
  ...COMPATIBILITY_FLAG,
  ...POINT_OF_VIEW_FLAG,
  ...DOCUMENT_FLAGS,
  ...UNMATCHED_GLOBS_FLAG,
};

const ENDINGS: Readonly<Record<string, DiffFormatName>> = { '.md': 'markdown', '.json': 'json' };

async function run(args: Arguments): Promise<number> {
  const file = asFile(args.one('output'));
  const name = choiceOf(args, 'format', DIFF_FORMAT_NAMES) ?? ENDINGS[extname(file ?? '').toLowerCase()] ?? 'stylish';
  const { against = [], read } = againstOf(args);
  const result = await diff(await inputsOrPiped(args), {
    ...readingOptionsOf(args),
    ...settingsOf(args),
    against,
    read,
  });
  const { documents, unreadable, notices } = result;
  const sources = [...documents, ...unreadable].map(({ source }) => source);
  const earlier = [against].flat().flatMap((each) => asFile(each) ?? []);
  await deliver(formatDiff(result, name, { color: file === undefined && wantsColor() }), file, [
    ...sources,
    ...earlier,
  ]);
  const isOnScreen = name === 'stylish' && file === undefined;
  for (const { source, message } of isOnScreen ? [] : unreadable)
    await tell(`${shownPath(result, source)}: ${message}`);
  for (const notice of notices) await tell(notice);
  return unreadable.every(({ partly }) => partly) ? 0 : 2;
}

export const diffCommand: Command = {
  usage: 'diff [files] --against REF',
  summary: 'List every change as breaking, compatible or editorial',
  flags: FLAGS,
  run,
};
