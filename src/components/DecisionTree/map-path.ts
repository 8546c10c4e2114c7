import type { Tree } from '../../features/tree/model.ts';
import type { Choice } from '../../features/tree/path.ts';

// These work on the map's DOM itself, so that a large map never needs hydrating.

export const branchKey = (question: number, option: number): string => `${question}.${option}`;

/** Marks the reader's path. */
export function markPath(map: Element, tree: Tree, choices: Choice[]): void {
  const taken = choices.map(({ question, answer }) =>
    branchKey(tree.nodes.indexOf(question), question.options.indexOf(answer)),
  );
  for (const branch of map.querySelectorAll<HTMLElement>('[data-branch]')) {
    if (taken.includes(branch.dataset.branch ?? '')) branch.setAttribute('aria-current', 'true');
    else branch.removeAttribute('aria-current');
  }
}

/** The option indices that lead to the node that was clicked, if one was. */
export function clickedPath(target: Element): number[] | undefined {
  const box = target.closest('.wf-box, .wf-details');
  if (!box?.matches('.wf-box')) return undefined;
  const path: number[] = [];
  for (
    let each: Element | null | undefined = box;
    (each = each?.parentElement?.closest('[data-branch]'));
  )
    path.unshift(Number(each.getAttribute('data-branch')?.split('.')[1]));
  return path;
}
