import type { APIContext } from 'astro';
import { findResult } from '../../astro/render/run-query.ts';
import { currentPage, type PageContext } from '../../astro/render/page.ts';
import { tagPageQuery, type TagPage } from '../../features/tags/model.ts';

/** The tag page that a request asks for, if there is one. */
export const loadTagPage = (context: PageContext & Pick<APIContext, 'params'>) =>
  findResult<TagPage>(tagPageQuery(context.params.tag ?? '', currentPage(context).locale));
