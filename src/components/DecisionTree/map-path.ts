import type { Tree } from '../../features/tree/model.ts';
import { branchKey, type Choice } from '../../features/tree/path.ts';

// These work on the map's DOM itself, so that a large map never needs hydrating.

/** Marks the reader's path. */
export function markPath(map: Element, tree: Tree, choices: Choice[]): void {
  for (const branch of map.querySelectorAll('li[aria-current]'))
    branch.removeAttribute('aria-current');
  for (const { question, answer } of choices) {
    const key = branchKey(tree.nodes.indexOf(question), question.options.indexOf(answer));
    map.querySelector(`[data-branch="${key}"]`)?.setAttribute('aria-current', 'true');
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
