import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 300;

function isTransposition(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The candidates that `word` is most likely a misspelling of: none, one, or several that are equally near. */
export function nearMatches(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_COMPARED) return [];
  const wanted = word.toLowerCase();
  let best = word.length < 3 ? 0 : word.length < 6 ? 1 : word.length < 16 ? 2 : 3;
  let matches: string[] = [];
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > best) continue;
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    const cost = edits === 2 && isTransposition(wanted, lower) ? 1 : edits;
    if (cost < best) [best, matches] = [cost, []];
    if (cost === best) matches.push(candidate);
  }
  return matches;
}

/** ` Did you mean "x"?` to end a message with, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [match] = nearMatches(word, candidates);
  return match === undefined ? '' : ` Did you mean "${match}"?`;
}
