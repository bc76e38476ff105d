import { Project, ROOT } from '@asynclint/testing';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';

/** A repository of this work tree, with the edits that are not committed yet. The caller removes it. */
export function snapshot(): Project {
  const made = new Project();
  const names = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const name of names.toString().split('\0'))
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), made.path(name));
  return made.commit();
}
