import { createEffect, createMemo, createSignal, onCleanup, type Accessor } from 'solid-js';
import type { Tree } from '../../features/tree/model.ts';
import { follow, indicesOf, type Walk } from '../../features/tree/walk.ts';
import { onTraverse, pushSearch } from './browser-history.ts';
import { parameterPrefix, readAnswers, writeAnswers } from './url-state.ts';

export interface Wizard {
  position: Accessor<Walk>;
  choose(option: number): void;
  /** Keeps the first `depth` answers. */
  backTo(depth: number): void;
}

interface WizardOptions {
  tree: Accessor<Tree>;
  /** Whether the answers are kept in the URL. */
  usesUrl: Accessor<boolean>;
  /** How many earlier trees on the page have the same id. Asked only in the browser. */
  copy(): number;
  /** Called once the reader's move has been drawn. */
  onMove(byButton: boolean): void;
}

/** The wizard's state: one list of chosen option indices, from which all else is derived. */
export function createWizard({ tree, usesUrl, copy, onMove }: WizardOptions): Wizard {
  const [history, setHistory] = createSignal<number[]>([], { equals: (a, b) => `${a}` === `${b}` });
  const position = createMemo(() => follow(tree(), (_, turn) => history()[turn]));
  let prefix = '';

  // An effect, so that the first render matches the static HTML whatever the URL says.
  createEffect(() => {
    const current = tree();
    if (!usesUrl()) {
      setHistory([]);
      return;
    }
    prefix = parameterPrefix(current.id, copy());
    const restore = () => setHistory(readAnswers(current, prefix, location.search));
    restore();
    onCleanup(
      onTraverse(() => {
        const before = history();
        restore();
        if (history() !== before) onMove(false);
      }),
    );
  });

  function move(next: number[]): void {
    // Replaying the answers drops those that a retry undoes.
    setHistory(indicesOf(follow(tree(), (_, turn) => next[turn]).choices));
    onMove(true);
    if (usesUrl()) pushSearch(writeAnswers(position().choices, prefix, location.search));
  }

  return {
    position,
    choose: (option) => move([...history(), option]),
    backTo: (depth) => move(history().slice(0, depth)),
  };
}
