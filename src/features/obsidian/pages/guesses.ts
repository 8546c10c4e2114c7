import { slugPath } from '../../../core/slug.ts';
import type { Page } from './page.ts';
import { isPlainWords } from './plain-text.ts';

// A heading's id is known only once its page is rendered, and a page that waits for one has to be kept
// and written twice. Most ids are what they seem, so links guess, and a page that guessed wrong is redone.

/** The id that a heading of plain words most likely gets. */
export function guessId({ guesses }: Page, target: Page, fragments: string[]): string | undefined {
  const heading = fragments.length === 1 ? fragments[0] : undefined;
  if (!guesses || !heading || !isPlainWords(heading)) return undefined;
  guesses.push([target, heading]);
  return slugPath(heading);
}

/** Call it once all pages are rendered. */
export const guessedRight = ({ guesses = [] }: Page): boolean =>
  guesses.every(([target, heading]) => target.knownId([heading]) === slugPath(heading));
