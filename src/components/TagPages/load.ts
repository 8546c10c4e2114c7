import type { APIContext } from 'astro';
import { askIfKnown } from '../../astro/render/ask.ts';
import { currentPage, type PageContext } from '../../astro/render/page.ts';
import { tagPageQuestion, type TagPage } from '../../features/tags/model.ts';

/** The tag page that a request asks for, if there is one. */
export const loadTagPage = (context: PageContext & Pick<APIContext, 'params'>) =>
  askIfKnown<TagPage>(tagPageQuestion(context.params.tag ?? '', currentPage(context).locale));
