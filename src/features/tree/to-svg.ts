import { plainText, type Inline } from '../../core/inline.ts';
import { drawSvg, type Figure, type Paragraph, type SvgOptions } from '../../core/svg/index.ts';
import { destinationName } from './destination.ts';
import { answerLabel, TREE_LABELS, type TreeLabels } from './labels.ts';
import {
  stepAfter,
  titleOf,
  type Answer,
  type Block,
  type Result,
  type Step,
  type Tree,
} from './model.ts';

export interface TreeSvgOptions extends SvgOptions {
  labels?: Partial<TreeLabels>;
  /** Turns block Markdown into plain text. The caller brings it, as components may import no parser. */
  blockText?: ((markdown: string) => string) | undefined;
}

const TEXT_WIDTH = 340;

const heading = (text: Inline): Paragraph => [{ text, ink: 'strong', bold: true }];
const plain = (text: Inline = ''): Paragraph => [{ text, ink: 'strong' }];
const muted = (text: Inline = ''): Paragraph => [{ text, ink: 'muted' }];

type Prose = (
  text: Inline | undefined,
  block: Block | undefined,
  style?: typeof plain,
) => Paragraph[];

/** Draws a tree: as a file of its own, unless `inline` is set. */
export function treeToSvg(tree: Tree, options: TreeSvgOptions = {}): string {
  const labels = { ...TREE_LABELS, ...options.labels, ...tree.labels };
  const { blockText = String } = options;
  const prose: Prose = (text, block, style = plain) =>
    (block
      ? blockText(block.markdown)
          .trim()
          .split(/\s*\n\s*/)
      : [text]
    ).map((line) => style(line));
  // As on the map, each node is drawn in full under the first answer that leads to it.
  const drawn = new Set<Step>();

  function toFigure(step: Step, isRetry = false): Figure {
    const isFirst = !drawn.has(step);
    drawn.add(step);
    if (step.kind === 'result') return resultFigure(step, isFirst, labels, prose);
    if (!isFirst) {
      const paragraphs = [
        [...muted(isRetry ? labels.backTo : labels.continueAt), ...plain(step.question)],
      ];
      return { box: 'connector', dotted: true, paragraphs, children: [] };
    }
    const paragraphs = [
      heading(step.question),
      ...prose(step.why, step.whyBlock, muted),
      ...prose(undefined, step.body),
      ...prose(undefined, step.note, muted),
    ];
    return { box: 'connector', paragraphs, children: step.options.map(toBranch) };
  }

  const toBranch = (answer: Answer): Figure => ({
    ...(answer.href ? linkFigure(answer.href) : toFigure(stepAfter(tree, answer), answer.retry)),
    label: [...heading(answerLabel(answer, labels)), ...muted(answer.hint)],
  });

  const [root] = tree.nodes;
  const title = `${labels.map}: ${tree.title ?? plainText(titleOf(root))}`;
  const first = toFigure(root);
  const roots: Figure[] = tree.intro
    ? [{ paragraphs: prose(undefined, tree.intro), children: [first] }]
    : [first];
  return drawSvg({ title, roots, indent: tree.indentWidth, textWidth: TEXT_WIDTH }, options);
}

const linkFigure = (href: string): Figure => ({
  box: 'connector',
  dotted: true,
  paragraphs: [[{ text: destinationName(href), ink: 'strong', href }]],
  children: [],
});

function resultFigure(
  result: Result,
  hasDetails: boolean,
  labels: typeof TREE_LABELS,
  prose: Prose,
): Figure {
  const { sentiment, description, descriptionBlock, path = '', tips = [], link } = result;
  const verdict: Paragraph = sentiment
    ? [{ text: labels[sentiment], ink: sentiment, bold: true }]
    : [];
  const details: Paragraph[] = [
    ...prose(description, descriptionBlock),
    [{ text: path, ink: 'strong', code: true }],
    ...tips.map((tip) => [...muted('•'), ...plain(tip)]),
    link ? [{ text: link.label ?? labels.readMore, ink: 'strong', href: link.href }] : [],
  ];
  return {
    box: sentiment ?? 'neutral',
    icon: sentiment,
    paragraphs: [verdict, heading(result.heading), ...(hasDetails ? details : [])],
    children: [],
  };
}
