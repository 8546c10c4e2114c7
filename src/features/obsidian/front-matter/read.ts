import type { Report } from '../../../core/diagnostic.ts';
import { startOf } from '../../../core/position.ts';
import { cleanText } from '../../../core/text.ts';
import { VAULT_LIMITS } from '../limits.ts';
import type { Field } from './field.ts';
import { readFullYaml } from './full.ts';
import { readSimpleFields } from './simple.ts';

export interface FrontMatter {
  fields: Field[];
  /** Where the text after it starts. */
  bodyStart: number;
}

const OPENING = /\s*?^---[^\S\r\n]*\r?\n/my;
const CLOSING = /^(?:---|\.\.\.)[^\S\r\n]*(?:\r?\n|$)/gm;
const PROPERTY = /^[^\s:#>[!*-][^\n:]{0,200}:(?:\s|$)/m;
const STARTS_WITH_PROPERTY = /^[\w-]+:\s/;

/** Returns nothing, and reports why, if the front matter cannot be read. */
export function readFrontMatter(
  text: string,
  file: string,
  report: Report,
): FrontMatter | undefined {
  const none = { fields: [], bodyStart: 0 };
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text)?.[0];
  if (!opening) return none;
  CLOSING.lastIndex = opening.length;
  const closing = CLOSING.exec(text);
  const yaml = cleanText(text.slice(opening.length, closing?.index));
  const origin = { ...startOf(file), line: opening.split('\n').length };

  if (!closing) {
    if (!STARTS_WITH_PROPERTY.test(yaml)) return none;
    const hint = 'End the properties with a line of "---".';
    report.error(startOf(file), 'invalid-yaml', 'This front matter is never closed.', hint);
    return undefined;
  }
  const bodyStart = closing.index + closing[0].length;
  if (!/^[ \t]*[^\s#]/m.test(yaml)) return { fields: [], bodyStart };
  // Two rules with prose between them are not front matter.
  if (!PROPERTY.test(yaml) && !/^\s*(\{|[\w-]+:(?!\/\/))/.test(yaml)) return none;
  if (yaml.length > VAULT_LIMITS.frontMatter) {
    const message = `This front matter is over the limit of ${VAULT_LIMITS.frontMatter} characters.`;
    report.error(origin, 'too-large', message, 'Move long values into the text of the note.');
    return undefined;
  }
  const fields = readSimpleFields(yaml, origin.line) ?? readFullYaml(yaml, origin, report);
  return fields && { fields, bodyStart };
}
