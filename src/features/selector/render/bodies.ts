import { Parser } from 'htmlparser2';
import type { Position } from '../../../core/diagnostic.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { withoutRepeatedAssets } from '../../../core/repeated-assets.ts';
import type { Selector } from '../model.ts';
import { fillIn, insertionsFor, typedPlaceholders } from '../placeholders.ts';
import type { Insertions, Templates } from '../placeholders.ts';
import { resolveValues } from '../select.ts';
import { withWrappedCode } from './code-fences.ts';
import { applyEdits, slotAttributes, startTag, type Edit } from './html-edits.ts';
import { StandIns } from './stand-ins.ts';

type RenderMarkdown = (markdown: string, at: Position | undefined) => Promise<string>;

interface Filling {
  standIns: StandIns;
  /** What the placeholders are before the reader has changed anything. */
  initial: Insertions;
  typedNames: Set<string>;
}

/** Each result's HTML by its index, with the placeholders marked for the browser to fill in. */
export async function renderBodies(
  selector: Selector,
  render: RenderMarkdown,
): Promise<Record<string, string>> {
  const filling: Filling = {
    standIns: new StandIns(selector),
    initial: insertionsFor(selector, resolveValues(selector, new Map())),
    typedNames: typedPlaceholders(selector.questions),
  };
  const bodies = await Promise.all(
    selector.results.map(({ body }) =>
      render(withWrappedCode(filling.standIns.hide(body.markdown)), body.at),
    ),
  );
  const marked = withoutRepeatedAssets(bodies).map((html) => markPlaceholders(html, filling));
  return Object.fromEntries(marked.entries());
}

function markPlaceholders(html: string, filling: Filling): string {
  if (html.search(filling.standIns.pattern) < 0) return html;
  const edits: Edit[] = [];
  let svgDepth = 0;
  const replace = (change: (written: string) => string) => {
    const [start, end] = [parser.startIndex, parser.endIndex + 1];
    edits.push([start, end, change(html.slice(start, end))]);
  };
  const parser = new Parser(
    {
      onopentag(name, attributes, isImplied) {
        if (name === 'svg') svgDepth++;
        if (!isImplied) replace((written) => markTag(written, attributes, filling));
      },
      onclosetag: (name) => name === 'svg' && svgDepth--,
      ontext() {
        // A drawing is laid out for its text, and cannot hold a span.
        const slot = svgDepth > 0 ? undefined : (id: string) => slotHtml(id, filling.initial);
        replace((written) => filling.standIns.restore(written, slot));
      },
    },
    { decodeEntities: true, lowerCaseAttributeNames: false },
  );
  parser.end(html);
  return applyEdits(html, edits);
}

/** Without JavaScript no answer is chosen, so the styles show the placeholder instead of the value. */
function slotHtml(id: string, initial: Insertions): string {
  const value = escapeHtml(fillIn(`{{${id}}}`, initial));
  const state = initial.has(id) ? '' : ' data-missing';
  return `<span class="wf-slot" data-slot="${id}"${state}><span class="wf-if-live">${value}</span><span class="wf-if-static" data-pagefind-ignore>{{${id}}}</span></span>`;
}

function markTag(tag: string, attributes: Record<string, string>, filling: Filling): string {
  const { standIns, initial, typedNames } = filling;
  if (tag.search(standIns.pattern) < 0) return tag;
  const templates: Templates = {};
  for (const [name, written] of Object.entries(attributes))
    if (name !== 'id' && written.search(standIns.pattern) >= 0)
      templates[name] = standIns.restore(written);
  const changed = startTag(/[^<\s/>]+/.exec(tag)?.[0] ?? '', {
    ...attributes,
    id: attributes.id && standIns.restore(attributes.id, (name) => name),
    ...slotAttributes(templates, typedNames, initial),
  });
  return tag.endsWith('/>') ? changed.replace(/>$/, '/>') : changed;
}
