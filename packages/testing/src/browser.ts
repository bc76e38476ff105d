import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of Chromium, for the tests that drive it. */
export function chromiumPath(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (path === undefined) throw new Error('Install Chromium, or name it in CHROMIUM.');
  return path;
}
