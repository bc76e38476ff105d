// All of this folder is reached through here, so that it loads only when changes are listed.
import { jsonText } from '../json-text.js';
import type { FormatOptions } from '../report.js';
import type { Changelog, DiffFormatName } from './changelog.js';
import { markdown } from './markdown.js';
import { stylish } from './stylish.js';

export function diffText(changelog: Changelog, name: DiffFormatName, options: FormatOptions): string {
  const { documents, unreadable, notices } = changelog;
  if (name === 'json') return `${jsonText({ documents, unreadable, notices }, 2)}\n`;
  return name === 'markdown' ? markdown(changelog) : stylish(changelog, options);
}
