import {
  createEffect,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  type Accessor,
} from 'solid-js';
import { decodePath } from '../../core/url.ts';
import type { Answer, Question, Step, Tree } from '../../features/tree/model.ts';
import { findNode, indicesOf, pathTo, replay } from '../../features/tree/path.ts';
import type { Choice, Path } from '../../features/tree/path.ts';
import { onTraverse, pushEntry } from './browser-history.ts';
import { parameterPrefix, readPath, writeAnswers } from './url-state.ts';

interface WizardOptions {
  tree: Accessor<Tree>;
  usesUrl: Accessor<boolean>;
  /** The element that fires the events. */
  root(): HTMLElement;
  /** The parent of the cards. */
  element(): HTMLElement;
  /** Called once the reader's move has been drawn. */
  onMove(byButton: boolean): void;
}

const BEGINNING: Path = { options: [] };

const idsOf = ({ question, answer }: Choice) => ({ question: question.id, answer: answer.id });

/** The wizard's state, which is one path. Everything else comes from replaying that path. */
export function createWizard({ tree, usesUrl, root, element, onMove }: WizardOptions) {
  const [path, setPath] = createSignal(BEGINNING);
  // Find opens cards while the reader types, so Back has to bring the earlier answers back.
  const [beforeFind, setBeforeFind] = createSignal<Path>();
  const position = createMemo(() => replay(tree(), path()));
  let prefix = '';

  function queryOf(given: Path, others = ''): string {
    const { choices, start } = replay(tree(), given);
    return writeAnswers(choices, prefix, others, start);
  }

  function nodeAround(inner: Element | null): Step | undefined {
    const card = [...element().children].find((each) => each.contains(inner));
    return findNode(tree(), card?.getAttribute('data-node'));
  }

  const hashTarget = () => document.getElementById(decodePath(location.hash.slice(1)));

  /** Goes to where the URL leads. */
  function restore(): void {
    const shared = usesUrl() ? readPath(tree(), prefix, location.search) : path();
    // A URL leaves out the steps that were retried, but the history entry has them.
    const known = [history.state?.[`wayfinder:${prefix}`] as Path | undefined, path()];
    const restored = known.find((each) => each && queryOf(each) === queryOf(shared)) ?? shared;
    const target = hashTarget();
    const node = nodeAround(target);
    setBeforeFind();
    setPath(node ? pathTo(tree(), node, restored) : restored);
    // The browser could not scroll there while the card was hidden.
    if (node)
      queueMicrotask(() =>
        (target?.closest('.wf-heading') ? element() : target)?.scrollIntoView?.(),
      );
  }

  /** Opens the card in which the browser has found text. */
  function showFound(found: Element): void {
    const node = nodeAround(found);
    if (!node) return;
    const earlier = beforeFind() ?? path();
    const isInterrupted = earlier.options.length > 0 && replay(tree(), earlier).node !== node;
    setBeforeFind(isInterrupted ? earlier : undefined);
    setPath(pathTo(tree(), node, earlier));
  }

  function start(): void {
    const { id } = tree();
    const copies = [...document.querySelectorAll('[data-url-id]')].filter(
      (each) => each.getAttribute('data-url-id') === id,
    );
    prefix = parameterPrefix(id, copies.indexOf(element()));
    // Find or a link to text may have revealed cards before hydration.
    const revealed = element().querySelectorAll(':scope>:not([hidden])>.wf-card:not([data-part])');
    setPath(BEGINNING);
    restore();
    // A shared link leads to its wizard, unless the page has been scrolled somewhere already.
    if (queryOf(path()) && !location.hash && !scrollY)
      root().scrollIntoView?.({ behavior: 'instant' });
    for (const card of revealed) {
      card.parentElement?.setAttribute('hidden', 'until-found');
      showFound(card);
    }
  }

  function followHistory(): void {
    const { node } = position();
    restore();
    if (position().node !== node) onMove(false);
  }

  // This is an effect so that the first render matches the server's HTML, whatever the URL says.
  createEffect(() => {
    tree();
    usesUrl();
    untrack(start);
    onCleanup(onTraverse(followHistory));
  });

  function emit(name: string, detail: object): void {
    const init = { bubbles: true, detail: { tree: tree().id, ...detail } };
    root().dispatchEvent(new CustomEvent(`wayfinder:${name}`, init));
  }

  function goTo(next: Path): void {
    setBeforeFind();
    setPath(next);
    onMove(true);
    // A hash that names a node would bring the reader back to that node.
    const hash = nodeAround(hashTarget()) ? '' : location.hash;
    if (usesUrl())
      pushEntry(queryOf(next, location.search) + hash, { [`wayfinder:${prefix}`]: next });
    else if (hash !== location.hash) pushEntry(location.search);
    const { node, choices } = position();
    if (node.kind === 'result')
      emit('result', { result: node.id, sentiment: node.sentiment, path: choices.map(idsOf) });
  }

  function goBack(next: Path): void {
    const to = replay(tree(), next).node.id;
    emit('back', { from: position().node.id, to, startOver: next === BEGINNING });
    goTo(next);
  }

  /** Returns to a question of the trail; 0 is the first. */
  function backTo(depth: number): void {
    goBack(pathTo(tree(), (position().choices[depth] as Choice).question, path()));
  }

  return {
    position,
    canGoBack: () => !!(beforeFind() ?? position().choices[0]),
    /** The page's URL with this tree's answers. Other parameters may be private, so it has none. */
    link: () => location.href.replace(/[?#].*/, '') + (usesUrl() ? queryOf(path()) : ''),
    choose(option: number) {
      const question = position().node as Question;
      const answer = question.options[option] as Answer;
      emit('answer', idsOf({ question, answer }));
      if (!answer.href) goTo({ ...path(), options: [...indicesOf(position().taken), option] });
    },
    goTo,
    back() {
      const interrupted = beforeFind();
      if (interrupted) goBack(interrupted);
      else backTo(position().choices.length - 1);
    },
    backTo,
    startOver: () => goBack(BEGINNING),
    showFound,
  };
}
