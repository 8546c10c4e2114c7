import { createInterface } from 'node:readline';
import type { Tree } from '../../features/tree/model.ts';
import { indicesOf } from '../../features/tree/path.ts';
import { findAnswer, walk, type Walk } from '../../features/tree/walk.ts';
import { paint } from '../terminal.ts';
import { answerByNumber } from './answers.ts';
import { stepText } from './print.ts';

/** Asks until a result is reached, or the reader stops. */
export async function prompt(tree: Tree): Promise<Walk> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // An iterator keeps the lines of piped input that come before they are asked for.
  const lines = terminal[Symbol.asyncIterator]();
  let isOpen = true;
  terminal.once('close', () => (isOpen = false));

  let position = walk(tree);
  while (position.node.kind === 'question') {
    const { node } = position;
    const answers = indicesOf(position.choices);
    const numbers = node.options.length > 1 ? `1–${node.options.length}` : 'Enter to go on';
    const help = `${numbers}${answers.length > 0 ? ', b for back' : ''}, q to quit`;
    console.log(stepText(tree, node));
    terminal.setPrompt(`${paint('dim', help)} > `);
    if (isOpen) terminal.prompt();
    const line = await lines.next();
    console.log('');
    if (line.done) break;

    const typed = line.value.trim() || (node.options.length === 1 ? '1' : '');
    const answer = answerByNumber(node, typed) ?? findAnswer(node, typed);
    // Keys such as "a" and "b" are common, so the two commands come first only as they are offered.
    if (typed === 'q') break;
    if (typed === 'b' && answers.length > 0) position = walk(tree, answers.slice(0, -1));
    else if (answer !== undefined) position = walk(tree, [...answers, answer]);
    else console.log(`${paint('yellow', 'That is not one of the answers.')}\n`);
  }
  terminal.close();
  return position;
}
