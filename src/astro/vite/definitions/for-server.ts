import type { Position } from '../../../core/diagnostic.ts';
import { hasWikilinks } from '../../../core/model-links.ts';
import { startOf } from '../../../core/position.ts';
import { keyOf, textQuestion, type Question } from '../../../core/question.ts';
import type { Site } from '../../../site/site.ts';
import type { Answers, AnswerTable } from '../../answers.ts';

/** Renders the blocks and resolves the wikilinks of some models ahead, for pages that render on demand. */
export async function answerTexts(
  models: object[],
  file: string,
  site: Site,
  answers: Answers,
): Promise<AnswerTable> {
  const texts: [type: string, text: string, at: Position | undefined][] = [];
  JSON.stringify(models, (_, value: { markdown?: string; at?: Position } | null) => {
    if (hasWikilinks(value)) texts.push(['inline', value.markdown, undefined]);
    else if (value?.markdown && value.at) texts.push(['markdown', value.markdown, value.at]);
    return value;
  });
  const table: AnswerTable = {};
  const { locales, defaultLocale } = site.settings.routing;
  for (const locale of new Set([defaultLocale, ...locales])) {
    for (const [type, text, at] of texts) {
      const question = { type, text, at: at ?? startOf(file), locale, page: file };
      table[keyOf(textQuestion(type, text, at, locale))] = await answers.answer(
        question as Question,
      );
    }
  }
  return table;
}
