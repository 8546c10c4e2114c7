import { Report } from '../../../core/diagnostic.ts';
import type { FenceKind } from '../../../core/fence.ts';
import { fenceAttributes } from '../../../core/markdown-text.ts';
import { withSource, type Model } from '../../../core/model.ts';
import { compileFence, readFenceText } from '../../../markdown/compile-fence.ts';
import { parseAttributes } from '../../../markdown/fence-attributes.ts';
import type { Fence } from '../../../markdown/fence.ts';
import type { Site } from '../../../site/site.ts';

export interface WrittenFence {
  /** The language and the attributes. */
  info: string;
  text: string;
}

/** The fence that gives a model. */
export function fenceOf(model: Model, text: string, kinds: readonly FenceKind[]): WrittenFence {
  const kind = kinds.find(({ name }) => name === model.type);
  const attributes = kind?.attributesOf?.(withSource({ ...model }, () => text));
  return { info: model.type + fenceAttributes(attributes ?? {}), text };
}

/** An empty fence with the text that its attributes name. The build reports any that it cannot read. */
export async function inlineFence(fence: Fence, site: Site): Promise<WrittenFence | undefined> {
  const project = site.projectFor(fence.at.file);
  const { entries } = parseAttributes(fence.attributes, fence.at, ['src'], new Report());
  if (!entries.some(({ key }) => key === 'src')) {
    // Attributes that say how to make the text, as for a folder's listing, do not apply to it again.
    const output = await compileFence(fence, project, new Report());
    return output && fenceOf(output.model, output.source, site.kinds);
  }
  const input = await readFenceText(fence, project, new Report());
  const others = entries
    .filter(({ key }) => key !== 'src')
    .map(({ key, value }) => [key, value.kind === 'text' ? value.value : '']);
  const info = fence.kind + fenceAttributes(Object.fromEntries(others));
  return input && { info, text: input.text };
}
