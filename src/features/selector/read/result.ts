import type { DataNode } from '../../../core/data-node.ts';
import { isTrue, readFields } from '../../../core/fields.ts';
import { compact } from '../../../core/model.ts';
import { cleanText } from '../../../core/text.ts';
import type { Body, Result } from '../model.ts';
import { resultSchema } from '../schema.ts';
import { writtenField, type ReadContext, type WrittenText } from './context.ts';
import type { Names } from './names.ts';
import { readWhen } from './when.ts';

const LONGEST_BODY = 100_000;

export function readResult(node: DataNode, names: Names, context: ReadContext): Result {
  const { report } = context;
  const fields = readFields(node, resultSchema, { owner: 'the result', report });
  const written = writtenField(node, 'body', context) ?? { text: '', at: node.at };
  if (written.text.length > LONGEST_BODY) {
    const message = `This body has ${written.text.length} characters, and the limit is ${LONGEST_BODY}.`;
    report.error(written.at, 'too-large', message, 'Move the detail to a page and link to that.');
  }
  const result: Result = compact({
    id: fields.id?.value,
    when: readWhen(fields.when, names, report),
    otherwise: isTrue(fields.otherwise?.value) || undefined,
    body: toBody(written),
  });
  context.positions.set(result, node.at);
  return result;
}

function toBody({ text, at }: WrittenText): Body {
  const lines = cleanText(text).normalize('NFC').split('\n');
  // A template literal that starts with a line break has the indent of the code around it.
  const indent = (lines[0] === '' && /^[ \t]*/.exec(lines[1] ?? '')?.[0]) || '';
  const markdown = lines
    .map((line) => line.slice(line.startsWith(indent) ? indent.length : 0).trimEnd())
    .join('\n')
    .trim();
  return Object.defineProperty({ markdown }, 'at', { value: at });
}
