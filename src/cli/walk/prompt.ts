import { createInterface } from 'node:readline';
import type { Tree } from '../../features/tree/model.ts';
import { walk, type Walk } from '../../features/tree/walk.ts';
import { paint } from '../terminal.ts';
import { stepText } from './print.ts';

/** Asks until a result is reached, or the reader stops. */
export async function prompt(tree: Tree): Promise<Walk> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // An iterator keeps the lines of piped input that come before they are asked for.
  const lines = terminal[Symbol.asyncIterator]();
  const answers: (string | number)[] = [];
  let isOpen = true;
  terminal.once('close', () => (isOpen = false));

  for (let { node } = walk(tree); node.kind === 'question'; { node } = walk(tree, answers)) {
    const help = `1–${node.options.length}${answers.length > 0 ? ', b for back' : ''}, q to quit`;
    console.log(stepText(node));
    terminal.setPrompt(`${paint('dim', help)} > `);
    if (isOpen) terminal.prompt();
    const line = await lines.next();
    console.log('');
    if (line.done) break;

    const typed = line.value.trim();
    const asNumber = /^\d+$/.test(typed) ? [Number(typed) - 1] : [];
    const answer = [...asNumber, typed].find(
      (each) => walk(tree, [...answers, each]).choices.length > answers.length,
    );
    // Keys such as "a" and "b" are common, so the two commands come first only as they are offered.
    if (typed === 'q') break;
    if (typed === 'b' && answers.length > 0) answers.pop();
    else if (answer !== undefined) answers.push(answer);
    else console.log(`${paint('yellow', 'That is not one of the answers.')}\n`);
  }
  terminal.close();
  return walk(tree, answers);
}
