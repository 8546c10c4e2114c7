import { distance } from 'fastest-levenshtein';
import { quote } from './diagnostic.ts';

const LONGEST_NAME = 200;
const MOST_LISTED = 12;

/** The candidate that `name` is most likely a slip for, if any is close enough. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 2)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const candidateDistance = distance(wanted, candidate.toLowerCase());
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
  }
  return best;
}

/** A hint that offers the nearest valid name, and lists them all when they are few. */
export function suggest(name: string, valid: readonly string[]): string {
  const guess = nearest(name, valid);
  const list = valid.slice(0, MOST_LISTED).map(quote).join(', ');
  const choices = `Use one of ${list}${valid.length > MOST_LISTED ? ', …' : '.'}`;
  if (guess === undefined) return choices;
  return `Did you mean ${quote(guess)}?${valid.length > MOST_LISTED ? '' : ` ${choices}`}`;
}
