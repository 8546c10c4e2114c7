import { cached } from '../core/cache.ts';
import { Report } from '../core/diagnostic.ts';
import { hasMarks } from '../core/marks.ts';
import {
  contentQuestion,
  keyOf,
  routeQuestion,
  STATIC_HTML_QUESTION,
  type ContentAnswer,
  type Question,
} from '../core/question.ts';
import { checkPageOptions } from '../site/page-options.ts';
import type { Site } from '../site/site.ts';
import { answerContent, answerStaticHtml, stylesOf } from './content-answers.ts';
import type { ContentStore } from './content-store.ts';
import { answerPageUrls, answerRoute, textAnswers } from './page-answers.ts';

/** Answers by the key of their question. */
export type AnswerTable = Record<string, unknown>;

/** A few questions overlap, so that none waits idly. All at once would hold every page's work in memory. */
const AT_ONCE = 8;

/**
 * Answers all that pages ask, in the process that runs the config and can read the project's files.
 * A build asks ahead and bundles the answers. `astro dev` asks as each page renders.
 */
export class Answers {
  /** The HTML of each Markdown module and the code of each MDX module, by its file. */
  readonly modules = new Map<string, string>();
  readonly #site: Site;
  readonly #handlers: Record<string, ((question: never) => unknown) | undefined>;
  /** A build's site does not change, and its server and prerender bundles ask the same. */
  readonly #answered = new Map<string, Promise<unknown>>();
  #siteAnswers: Promise<AnswerTable> | undefined;
  #store: ContentStore | undefined;

  constructor(site: Site) {
    this.#site = site;
    this.#handlers = {
      content: ({ file, isModule }: { file: string; isModule?: boolean }) => {
        const compiled = isModule ? this.modules.get(file) : site.pages.entries.get(file)?.html;
        return compiled === undefined ? null : answerContent(site, file, compiled);
      },
      'static-html': () => answerStaticHtml(site, (file) => this.#hasNoPatches(file)),
      route: ({ route }: { route: string }) => {
        this.#checkOptions(site.pages.pageAt(route)?.file);
        return answerRoute(site, route);
      },
      'page-urls': () => answerPageUrls(site),
      ...textAnswers(site),
      ...Object.assign({}, ...site.hooks.map(({ answers }) => answers)),
    };
  }

  useStore(store: ContentStore): void {
    this.#store = store;
  }

  /** Brings the site's pages up to date with Astro's content store. */
  refresh(): void {
    const entries = this.#store?.readIfChanged();
    if (entries) this.#site.pages.useCollectionEntries(entries);
  }

  answer(question: Question): Promise<unknown> {
    const run = async () => {
      if (this.#site.settings.isDev) this.refresh();
      const handler = Object.hasOwn(this.#handlers, question.type) && this.#handlers[question.type];
      if (!handler) throw new Error(`starlight-wayfinder cannot answer "${question.type}".`);
      return (await handler(question as never)) ?? null;
    };
    return this.#site.settings.isDev ? run() : cached(this.#answered, keyOf(question), run);
  }

  async answerAll(questions: Question[]): Promise<AnswerTable> {
    const answers: unknown[] = [];
    const pending = questions.entries();
    const work = async () => {
      for (const [n, question] of pending) answers[n] = await this.answer(question);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return Object.fromEntries(questions.map((question, n) => [keyOf(question), answers[n]]));
  }

  /** The answers that a build's collections and routes need. Modules add their own. */
  siteAnswers(): Promise<AnswerTable> {
    return (this.#siteAnswers ??= this.#siteQuestions().then((all) => this.answerAll(all)));
  }

  async #siteQuestions(): Promise<Question[]> {
    const site = this.#site;
    const questions: Question[] = [];
    for (const [file, { html }] of site.pages.entries) {
      if (html && (hasMarks(html) || stylesOf(site, html).length > 0) && this.isBuilt(file))
        questions.push(contentQuestion(file));
    }
    questions.push(STATIC_HTML_QUESTION);
    for (const { route } of site.pages.routes()) questions.push(routeQuestion(route));
    for (const hooks of site.hooks)
      for (const each of (await hooks.questions?.()) ?? []) questions.push(each);
    return questions;
  }

  /** Starlight leaves drafts out of a production build. Other collections may show theirs. */
  isBuilt(file: string): boolean {
    const { pages, settings } = this.#site;
    const page = pages.index.byFile(file) ?? pages.describe(file);
    return settings.includesDrafts || !page.draft || !page.isDocs;
  }

  /** A build resolves each entry's marks anyway, which shows the ones that need nothing done. */
  async #hasNoPatches(file: string): Promise<boolean> {
    const answer = (await this.#answered.get(keyOf(contentQuestion(file)))) as
      ContentAnswer | undefined;
    return answer !== undefined && Object.keys(answer.patches).length === 0;
  }

  #checkOptions(file: string | undefined): void {
    const report = new Report();
    if (file) checkPageOptions(this.#site, file, report);
    this.#site.problems.add(report.diagnostics);
  }
}
