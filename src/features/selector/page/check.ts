import { quote, Report, type Position } from '../../../core/diagnostic.ts';
import { createLocator } from '../../../core/position.ts';
import { compileFence, readFenceText, type Project } from '../../../markdown/compile-fence.ts';
import { parseAttributes } from '../../../markdown/fence-attributes.ts';
import type { Fence } from '../../../markdown/fence.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { placeholderChecker, warnOfTypedAddress } from '../check/placeholders.ts';
import { Search } from '../check/search.ts';
import type { Selector } from '../model.ts';
import { placeholderNames, typedPlaceholders } from '../placeholders.ts';
import { Names } from '../read/when.ts';
import { readOutline, type Outline, type WrittenSection } from './outline.ts';
import type { Section, SectionCondition } from './sections.ts';
import { findPlaceholders, isMarkdownBlock, isPageSelector, isSelector } from './syntax.ts';

/** A page's selector, and what the sections of the page's outline mean with its questions. */
export interface CheckedPage {
  fence: Fence;
  selector: Selector;
  outline: Outline;
  sections: Section[];
}

/** Checks a page from its file, as a command has to. The errors of the fence itself go to `fenceReport`. */
export const checkFile = (
  page: MarkdownFile,
  project: Project,
  report: Report,
  fenceReport?: Report,
): Promise<CheckedPage | undefined> =>
  checkPage(
    readOutline(page.parse(), page.source, project.kinds),
    page,
    project,
    report,
    fenceReport,
  );

/** Checks a page against its selector. Returns nothing if it has none, or if there are errors. */
export async function checkPage(
  outline: Outline,
  page: MarkdownFile | undefined,
  project: Project,
  report: Report,
  fenceReport = new Report(),
): Promise<CheckedPage | undefined> {
  const [fence, ...others] = outline.fences.filter(isPageSelector);
  if (!fence) return void (await checkWithoutSelector(outline, project, report));
  for (const problem of outline.problems) report.diagnostics.push(problem);
  for (const { at } of others) {
    const message = `This page already follows the selector on line ${fence.at.line}.`;
    const hint = 'Move these questions into that selector, or remove "applyTo".';
    report.error(at, 'misplaced-selector', message, hint);
  }
  const selector = await readSelector(fence, project, fenceReport);
  if (!selector) return undefined;
  const sections = checkSections(outline.sections, selector, report);
  await checkPlaceholders(outline, page, selector, project, report);
  return report.failed ? undefined : { fence, selector, outline, sections };
}

/** Warns of the sections, trees and checklists that seem to count on a selector without `applyTo`. */
async function checkWithoutSelector(outline: Outline, project: Project, report: Report) {
  const [section] = outline.sections;
  const inBlocks = outline.placeholders.filter(({ isInBlock }) => isInBlock);
  for (const [index, fence] of outline.fences.filter(isSelector).entries()) {
    const warn = (at: Position, outcome: string) => {
      const hint = `Add applyTo="page" to the selector on line ${fence.at.line}.`;
      report.warn(at, 'no-page-selector', `No selector applies to this page, so ${outcome}.`, hint);
    };
    if (section && index === 0) warn(section.at, 'every reader sees its sections');
    const selector = inBlocks[0] && (await readSelector(fence, project, new Report()));
    const names = placeholderNames(selector?.questions ?? []);
    const used = inBlocks.find(({ name }) => names.has(name));
    if (used) return warn(used.at, `"{{${used.name}}}" stays as written`);
  }
}

/** Only the model is needed here, so the results are not rendered a second time. */
async function readSelector(fence: Fence, project: Project, report: Report) {
  const services: Project['services'] = (own) => ({
    ...project.services?.(own),
    renderMarkdown: undefined,
  });
  return (await compileFence(fence, { ...project, services }, report))?.model as
    Selector | undefined;
}

function checkSections(written: WrittenSection[], selector: Selector, report: Report): Section[] {
  const search = new Search(selector.questions);
  const sections: Section[] = [];
  /** The sections that need no warning, since they or a section around them have been reported. */
  const reported = new Set<number | undefined>();
  for (const [index, section] of written.entries()) {
    const own = new Report();
    const condition = readCondition(section, selector, own);
    report.diagnostics.push(...own.diagnostics);
    const conditions = [...(sections[section.parent ?? -1]?.conditions ?? []), condition];
    const whenOf = (isUnless?: true) =>
      conditions.filter((each) => each.isUnless === isUnless).map(({ when }) => when);
    const example = search.find({ all: whenOf(), none: whenOf(true), mustBeTyped: true });
    const mayBeShown = example !== undefined || search.isCutShort;
    sections.push({ conditions, ...(mayBeShown && { example: [...(example ?? [])] }) });

    if (own.failed || reported.has(section.parent)) reported.add(index);
    if (mayBeShown || reported.has(index)) continue;
    reported.add(index);
    const hint = `No answers that can be chosen together meet its conditions${conditions[1] ? ' and those of the sections around it' : ''}. Change the conditions, or remove it.`;
    report.warn(section.at, 'never-shown', 'This section is never shown.', hint);
  }
  return sections;
}

function readCondition(
  section: WrittenSection,
  { questions }: Selector,
  report: Report,
): SectionCondition {
  const ids = questions.map(({ id }) => id);
  const names = new Names(ids, report);
  for (const question of questions) names.add(question);
  const refuse = (at: Position, message: string, hint: string) =>
    report.error(at, 'invalid-condition', message, hint);

  const when: SectionCondition['when'] = {};
  const { entries } = parseAttributes(section.attributes, section.attributesAt, [], report);
  if (entries.length === 0 && !report.failed) {
    const hint = `Name a question and its answers right after "${section.name}", as in {os="linux,macos"}.`;
    refuse(section.at, 'This section has no condition.', hint);
  }
  for (const { key, at, value } of entries) {
    const question = names.question(key.normalize('NFC'), at);
    if (!question || value.kind !== 'text') continue;
    const name = quote(question.id);
    if (question.input) {
      const message = `A section cannot test ${name}, because the reader types its value.`;
      refuse(at, message, 'Test a question that has answers.');
    } else if (Object.hasOwn(when, question.id)) {
      const hint = 'For any of several answers, write "a,b". For all of them, nest two sections.';
      refuse(at, `This section names ${name} twice.`, hint);
    } else {
      const isOneAnswer = question.answers.some(({ id }) => id === value.value);
      const answers = isOneAnswer ? [value.value] : value.value.split(',');
      const texts = answers.map((answer) => ({ ...value, value: answer.trim() }));
      when[question.id] = names.answers(question, texts);
    }
  }
  return { when, ...(section.name === 'unless' && { isUnless: true }) };
}

async function checkPlaceholders(
  { placeholders, fences }: Outline,
  page: MarkdownFile | undefined,
  selector: Selector,
  project: Project,
  report: Report,
): Promise<void> {
  const names = placeholderNames(selector.questions);
  const typed = typedPlaceholders(selector.questions);
  const checkName = placeholderChecker(selector.questions, report);
  const warnUnfilled = (name: string, at: Position, place: string, hint: string) => {
    if (!names.has(name)) return;
    const message = `Placeholders are not filled in ${place}, so "{{${name}}}" stays as written.`;
    report.warn(at, 'unfilled-placeholder', message, hint);
  };
  const toText = 'Reword it, or move the placeholder into the text.';

  for (const { name, at, place } of placeholders) {
    if (place !== 'text' && place !== 'address') warnUnfilled(name, at, `a ${place}`, toText);
    else if (place === 'address' && typed.has(name)) warnOfTypedAddress(`{{${name}}}`, at, report);
    else checkName(name, `{{${name}}}`, at);
  }
  for (const field of ['title', 'description']) {
    for (const { name } of findPlaceholders(String(page?.field(field))))
      if (page) warnUnfilled(name, page.locateField(field), `the page’s ${field}`, toText);
  }
  for (const fence of fences.filter((each) => !isPageSelector(each) && !isMarkdownBlock(each))) {
    const input = await readFenceText(fence, project, new Report());
    if (!input?.text.includes('{{')) continue;
    const other = isSelector(fence) && (await readSelector(fence, project, new Report()));
    const ownNames = placeholderNames(other ? other.questions : []);
    const locate = createLocator(input.text, input.origin);
    const hint =
      fence.kind === 'decision-tree' ? 'Write the tree in Markdown, as ::::decision-tree.' : toText;
    for (const { name, offset } of findPlaceholders(input.text))
      if (!ownNames.has(name)) warnUnfilled(name, locate(offset), `a ${fence.kind} fence`, hint);
  }
}
