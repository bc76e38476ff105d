import { project } from '@asynclint/testing';
import { chmodSync } from 'node:fs';
import { delimiter, relative } from 'node:path';
import { expect, it } from 'vitest';
import { gitExecutable } from '../src/git-executable.js';

const GIT = process.platform === 'win32' ? 'git.exe' : 'git';

function withPrograms(...folders: string[]) {
  const made = project(Object.fromEntries(folders.map((folder) => [`${folder}/${GIT}`, ''])));
  for (const folder of folders) chmodSync(made.path(`${folder}/${GIT}`), 0o755);
  return made;
}

it('takes the first git on the PATH, and no folder of that name', () => {
  const made = withPrograms('first', 'second').write({ [`folder/${GIT}/file`]: '' });
  const PATH = ['absent', 'folder', 'first', 'second'].map((folder) => made.path(folder)).join(delimiter);
  expect(gitExecutable({ PATH })).toBe(made.path(`first/${GIT}`));
});

it('passes over entries of the PATH that depend on the working folder', () => {
  const made = withPrograms('near');
  const near = relative('.', made.path('near')).replace(/^\w:/, '.');
  expect(gitExecutable({ PATH: ['', '.', near].join(delimiter) })).toBeUndefined();
});
