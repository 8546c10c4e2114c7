import { quote, type Report } from '../../../core/diagnostic.ts';
import { isPercentSign } from '../syntax/stray-markers.ts';
import type { Field } from './field.ts';
import { setField } from './write.ts';

export const CLOSE_COMMENT_HINT =
  'End the comment with "%%", or write "\\%%" for two percent signs.';

const MARKER = /((?<!\\)%%)/;
const HTML_COMMENT = /<!--.*?(?:-->|$)/gs;

/** Removes the comments from every property, before a title, a tag or a URL is made of one. */
export function withoutPropertyComments(fields: Field[], file: string, report: Report): Field[] {
  let hasStrayMarker = false;
  return fields.flatMap((field) => {
    if (!/%%|<!--/.test(field.key + field.yaml)) return field;
    const written = { [field.key]: field.spelled };
    const pairsUp = countMarkers(written) % 2 === 0 && countPercentSigns(field.yaml) < 2;
    const mayEndEarlierComment = !pairsUp && hasStrayMarker && typeof field.value === 'string';
    if (!pairsUp) {
      hasStrayMarker = true;
      const extent = mayEndEarlierComment ? '' : ' from its first "%%"';
      const message = `A "%%" in the property ${quote(field.key)} has no partner, so the value is left out${extent}.`;
      const at = { file, line: field.line, column: 1 };
      report.warn(at, 'unclosed-comment', message, CLOSE_COMMENT_HINT);
    }
    if (mayEndEarlierComment) return [];
    const visible = (value: unknown) =>
      Object.entries(createRemover(pairsUp)({ [field.key]: value }) ?? {})[0] ?? [];
    const [key, value] = visible(field.value);
    const [, spelled] = visible(field.spelled);
    if (key === undefined) return [];
    return setField([], key, value).map((clean) => ({ ...clean, line: field.line, spelled }));
  });
}

const isCollection = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

const countPercentSigns = (text: string) =>
  [...text.matchAll(/%%/g)].filter(({ index }) => isPercentSign(text, index)).length;

function countMarkers(value: unknown): number {
  if (typeof value === 'string') return (value.split(MARKER).length - 1) / 2;
  if (!isCollection(value)) return 0;
  return Object.entries(value)
    .flat()
    .reduce((sum: number, each) => sum + countMarkers(each), 0);
}

/** A comment may start in one item of a list and end in another, so the remover keeps its place. */
function createRemover(pairsUp: boolean) {
  let isInComment = false;

  function removeFromText(text: string): string | undefined {
    let visible = '';
    for (const piece of text.split(MARKER)) {
      if (piece === '%%') isInComment = !(isInComment && pairsUp);
      else if (!isInComment) visible += piece;
    }
    visible = visible.replace(HTML_COMMENT, '').replaceAll('\\%%', '%%');
    return visible === text ? text : visible.trim() || undefined;
  }

  return function remove(value: unknown): unknown {
    if (typeof value === 'string') return removeFromText(value);
    if (!isCollection(value)) return isInComment ? undefined : value;
    if (Array.isArray(value)) return value.map(remove).filter((item) => item !== undefined);
    const entries = Object.entries(value).map((entry) => entry.map(remove));
    return Object.fromEntries(entries.filter((entry) => !entry.includes(undefined)));
  };
}
