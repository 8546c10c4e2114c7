import type { Diagram, RenderOptions } from '@d2lang/d2';
import { quote } from '../../../core/diagnostic.ts';
import type { Look } from '../options.ts';
import type { Failure, Note } from './job.ts';

const ROOT = 'root';

/** Every board, from `board` down, by the path that names it as a target. */
function listBoards(board: Diagram, path: string): [string, Diagram][] {
  const below = (['layers', 'scenarios', 'steps'] as const).flatMap((kind) =>
    (board[kind] ?? []).flatMap((child) => {
      if (!child) return [];
      const name = /^[\p{L}\p{N}_ ]+$/u.test(child.name) ? child.name : JSON.stringify(child.name);
      return listBoards(child, `${path === ROOT ? '' : `${path}.`}${kind}.${name}`);
    }),
  );
  return [[path, board], ...below];
}

/** Settles `target`, `animateInterval` and `appendix`, some mixes of which crash the engine. */
export function chooseBoards(
  diagram: Diagram,
  { target, animateInterval, appendix }: Look,
): { options: RenderOptions; notes: Note[] } | Failure {
  const wanted = target?.normalize() ?? (animateInterval ? '*' : ROOT);
  const name = wanted.replace(/(^|\.)\*$/, '').replace(/^root\./, '') || ROOT;
  const all = listBoards(diagram, ROOT);
  const bare = (path: string) => path.replace(/["']/g, '');
  const [path, board] = all.find(([each]) => bare(each) === bare(name)) ?? [];
  if (!path || !board) {
    return { outcome: 'unknown-board', target: name, boards: all.map(([each]) => each) };
  }

  const within = listBoards(board, path);
  const isAnimated = /(^|\.)\*$/.test(wanted) && within.length > 1;
  if (isAnimated && !animateInterval) return { outcome: 'needs-animation', target: wanted };

  const notes: Note[] = [];
  if (isAnimated && appendix) {
    const message = 'D2 cannot add an appendix to an animation, so it is left out.';
    notes.push({ message, hint: 'Set appendix="false" on this diagram.' });
  }
  if (!isAnimated && board.shapes.length === 0) {
    const [inner] = within[1] ?? [];
    const hint = inner ? `Choose a board, such as target=${quote(inner)}.` : 'Add a shape.';
    notes.push({
      message: `The board ${quote(path)} has no shapes, so the drawing is blank.`,
      hint,
    });
  }
  const steps = [path !== ROOT && path, isAnimated && '*'].filter(Boolean);
  const options = {
    target: steps.join('.'),
    animateInterval: isAnimated ? animateInterval : 0,
    forceAppendix: appendix && !isAnimated,
  };
  return { options, notes };
}
