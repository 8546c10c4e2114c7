import type { Nodes } from 'mdast';
import type { ContainerContent, ContainerPart } from '../../../core/fence.ts';
import { BOLD_LINE, BOX, BULLET, OUTLINE_NUMBER } from '../markdown/syntax.ts';

function isTaskLine(line: string): boolean {
  const bullet = (BULLET.exec(line) ?? OUTLINE_NUMBER.exec(line))?.[0];
  return bullet !== undefined && BOX.test(line.slice(bullet.length));
}

/**
 * The runs of blocks between the items and headings. The page renders them where they stand, so they
 * can hold all that the page can, such as components.
 */
export function findParts({ nodes, sourceOf }: ContainerContent): Required<ContainerPart>[] {
  const parts: Required<ContainerPart>[] = [];
  const linesOf = (node: Nodes) =>
    sourceOf(node)
      .split('\n')
      .map((line) => line.trim());
  const isTask = (node: Nodes) => node.type === 'listItem' && isTaskLine(sourceOf(node).trim());

  function holdsTask(node: Nodes): boolean {
    if (node.type === 'paragraph') return linesOf(node).some(isTaskLine);
    return isTask(node) || ('children' in node && node.children.some(holdsTask));
  }

  const isHeading = (node: Nodes) =>
    node.type === 'heading' ||
    (node.type === 'paragraph' && linesOf(node).some((line) => BOLD_LINE.test(line)));
  const isComment = (node: Nodes) => /^\s*(<!--|\{\/\*)/.test(sourceOf(node));

  function visit(siblings: Nodes[], isTop: boolean): void {
    let run: Nodes[] | undefined;
    for (const node of siblings) {
      if (holdsTask(node) || isComment(node) || (isTop && isHeading(node))) {
        run = undefined;
        for (const item of node.type === 'list' ? node.children : [])
          visit(isTask(item) ? item.children.slice(1) : item.children.filter(holdsTask), false);
      } else if (run) run.push(node);
      else parts.push({ name: `run ${parts.length}`, nodes: (run = [node]) });
    }
  }

  visit(nodes, true);
  return parts;
}
