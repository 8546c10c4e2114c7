import {
  createEffect,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  type Accessor,
} from 'solid-js';
import type { Question, Tree } from '../../features/tree/model.ts';
import { follow, indicesOf, pathTo, type Walk } from '../../features/tree/walk.ts';
import { decodePath } from '../../core/url.ts';
import { onTraverse, pushEntry } from './browser-history.ts';
import { parameterPrefix, readAnswers, writeAnswers } from './url-state.ts';

export interface Wizard {
  position: Accessor<Walk>;
  choose(option: number): void;
  /** Goes to where these option indices lead from the root. */
  goTo(path: number[]): void;
  /** Keeps the first `depth` answers. */
  backTo(depth: number): void;
}

interface WizardOptions {
  tree: Accessor<Tree>;
  /** The wizard's element, in the browser. */
  root(): HTMLElement;
  /** Whether the answers are kept in the URL. */
  usesUrl: Accessor<boolean>;
  /** Called once the reader's move has been drawn. */
  onMove(byButton: boolean): void;
}

/** The wizard's state: one list of chosen option indices, from which all else is derived. */
export function createWizard({ tree, root, usesUrl, onMove }: WizardOptions): Wizard {
  const [history, setHistory] = createSignal<number[]>([], { equals: (a, b) => `${a}` === `${b}` });
  const walkOf = (path: number[]) => follow(tree(), (_, turn) => path[turn]);
  const position = createMemo(() => walkOf(history()));
  let prefix = '';

  /** What the URL's hash names, with the index of its node, if that is in one of our cards. */
  function target(): [Element, number] | [] {
    const element = document.getElementById(decodePath(location.hash.slice(1)));
    const card = [...root().querySelectorAll(':scope>.wf-wizard>[id]')].find((each) =>
      each.contains(element),
    );
    return card && element ? [element, Number(card.id.split('-').pop())] : [];
  }

  function restore(): void {
    let path = usesUrl() ? readAnswers(tree(), prefix, location.search) : history();
    const [element, index = -1] = target();
    if (element && walkOf(path).node !== tree().nodes[index]) path = pathTo(tree(), index) ?? path;
    setHistory(path);
    // The browser could not scroll there while the card was hidden.
    queueMicrotask(() =>
      (element?.closest('.wf-heading')?.closest('.wf-wizard') ?? element)?.scrollIntoView(),
    );
  }

  // An effect, so that the first render matches the static HTML whatever the URL says.
  createEffect(() => {
    const { id } = tree();
    const copies = [...document.querySelectorAll<HTMLElement>('[data-url-id]')];
    prefix = parameterPrefix(
      id,
      copies.filter((each) => each.dataset.urlId === id).indexOf(root()),
    );
    if (!usesUrl()) setHistory([]);
    untrack(() => {
      restore();
      // A shared link leads to its wizard, unless the page has been scrolled somewhere already.
      if (history().length > 0 && !location.hash && !scrollY)
        root().scrollIntoView?.({ behavior: 'instant' });
    });
    onCleanup(
      onTraverse(() => {
        const before = history();
        restore();
        if (history() !== before) onMove(false);
      }),
    );
  });

  const emit = (name: string, detail: object) =>
    root().dispatchEvent(
      new CustomEvent(`wayfinder:${name}`, {
        bubbles: true,
        detail: { tree: tree().id, ...detail },
      }),
    );

  function goTo(path: number[]): void {
    // Replaying the answers drops those that a retry undoes.
    const { node, choices } = walkOf(path);
    setHistory(indicesOf(choices));
    onMove(true);
    // A hash that names a node would bring the reader back to it.
    const hash = target()[0] ? '' : location.hash;
    if (usesUrl()) pushEntry(writeAnswers(choices, prefix, location.search) + hash);
    else if (hash !== location.hash) pushEntry(location.search);
    if (node.kind === 'result') emit('result', { result: node.id });
  }

  function choose(option: number): void {
    const { id, options } = position().node as Question;
    emit('answer', { question: id, answer: options[option]?.id });
    if (!options[option]?.href) goTo([...history(), option]);
  }

  return { position, choose, goTo, backTo: (depth) => goTo(history().slice(0, depth)) };
}
