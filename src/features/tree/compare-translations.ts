import { resolve } from 'node:path';
import { quote, Report } from '../../core/diagnostic.ts';
import { plainText } from '../../core/inline.ts';
import { startOf } from '../../core/position.ts';
import { isFile } from '../../core/project-file.ts';
import { compileDataFile, compileFence, kindOfFile } from '../../markdown/compile-fence.ts';
import { importedData } from '../../site/imported-data.ts';
import type { Page } from '../../site/page.ts';
import { routeOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { treeFence } from './fence.ts';
import { stepAfter, titleOf, type Answer, type Question, type Step, type Tree } from './model.ts';

/** Warns of each tree on a page that branches differently from the same tree in the main language. */
export async function compareTranslations(site: Site, page: Page, report: Report): Promise<void> {
  const { index } = site.pages;
  const original = [index.routing.defaultLocale, ...index.routing.locales]
    .map((locale) => index.byRoute(routeOf(page.slug, locale)))
    .find(Boolean);
  if (!original || original === page) return;
  const trees = await treesOf(site, page);
  const originals = trees.length > 0 ? await treesOf(site, original) : [];

  const ids = new Set(trees.map(({ tree }) => tree?.id));
  for (const [place, { at, tree }] of trees.entries()) {
    // A tree with no id has one from its wording, so only its place on the page identifies it.
    const inPlace = trees.length === originals.length ? originals[place] : undefined;
    const counterpart =
      originals.find((each) => each.tree?.id === tree?.id) ??
      (ids.has(inPlace?.tree?.id) ? undefined : inPlace);
    const difference = tree && counterpart?.tree && findDifference(tree, counterpart.tree);
    if (!counterpart || !difference) continue;
    report.warn(
      at,
      'translation-differs',
      `This tree branches differently from the one in ${counterpart.at.file}: ${difference}.`,
      'Give both the same answers and the same pinned ids, so that readers keep their place when they switch language.',
    );
  }
}

async function treesOf(site: Site, { file }: Page) {
  // The comparison needs no links and no HTML, and each page reports its own problems.
  const project = { ...site.projectFor(file), services: undefined };
  const page = site.pages.read(file);
  const trees = [];
  for (const fence of page?.fences([treeFence]) ?? [])
    trees.push({ at: fence.at, output: await compileFence(fence, project, new Report()) });
  for (const imported of page?.isMdx ? (await importedData(site, page)).files : []) {
    const path = resolve(project.root, imported);
    if (!kindOfFile(path, [treeFence]) || !isFile(path)) continue;
    const output = await compileDataFile(path, treeFence, project, new Report());
    trees.push({ at: startOf(imported), output });
  }
  return trees.map(({ at, output }) => ({ at, tree: output?.model as Tree | undefined }));
}

const nameOf = (step: Step) => quote(plainText(titleOf(step)));

/** Walks both trees side by side, and describes the first place where they disagree. */
function findDifference(tree: Tree, original: Tree): string | undefined {
  const theirIds = new Set(original.nodes.map(({ id }) => id));
  const sharedIds = new Set(tree.nodes.map(({ id }) => id).filter((id) => theirIds.has(id)));
  const hasFixedId = ({ id, formerId }: Step) => formerId !== undefined || sharedIds.has(id);
  const pairs = new Map<Step, Step>([[tree.nodes[0], original.nodes[0]]]);
  const paired = new Set<Step>(pairs.values());

  for (const [ours, theirs] of pairs) {
    if (ours.id !== theirs.id && (hasFixedId(ours) || hasFixedId(theirs)))
      return `${nameOf(ours)} has the id ${quote(ours.id)}, but ${nameOf(theirs)} in its place has ${quote(theirs.id)}`;
    const [count, theirCount] = [ours, theirs].map((step) =>
      step.kind === 'question' ? step.options.length : 0,
    );
    if (count !== theirCount)
      return `${nameOf(ours)} has ${count} ${count === 1 ? 'answer' : 'answers'}, but ${nameOf(theirs)} has ${theirCount}`;
    if (ours.kind === 'result' || theirs.kind === 'result') continue;

    for (const [answer, theirAnswer] of pairAnswers(ours, theirs)) {
      if (answer.href !== undefined && theirAnswer.href !== undefined) continue;
      const [next, theirNext] = [stepAfter(tree, answer), stepAfter(original, theirAnswer)];
      const isNew = !pairs.has(next) && !paired.has(theirNext);
      if (!isNew && pairs.get(next) !== theirNext)
        return `the answer ${quote(plainText(answer.label))} to ${nameOf(ours)} leads to ${nameOf(next)}, but there it leads to ${nameOf(theirNext)}`;
      pairs.set(next, theirNext);
      paired.add(theirNext);
    }
  }
  return undefined;
}

/** Pairs the answers of two questions by their keys, and the remaining ones by their order. */
function pairAnswers(ours: Question, theirs: Question): [Answer, Answer][] {
  const keys = new Set(ours.options.map(({ id }) => id));
  const byKey = new Map(theirs.options.map((answer) => [answer.id, answer]));
  const remaining = theirs.options.filter(({ id }) => !keys.has(id));
  return ours.options.map((answer) => [
    answer,
    byKey.get(answer.id) ?? (remaining.shift() as Answer),
  ]);
}
