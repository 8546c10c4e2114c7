import { z } from 'zod';
import { PAGE_ENDINGS } from '../../core/content-ending.ts';
import { compact } from '../../core/model.ts';

/** Also accepts Go's syntax, so that a config from Hugo's SmartLink module can be pasted in. */
function toRegExp(pattern: string | RegExp, context: z.RefinementCtx): RegExp {
  // A global or sticky expression would remember where its last match ended.
  if (pattern instanceof RegExp) return new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''));
  const [, flags = '', body = ''] = /^(?:\(\?([ims]+)\))?([^]*)$/.exec(pattern) ?? [];
  try {
    return new RegExp(body.replaceAll('(?P<', '(?<'), /\\p\{/i.test(body) ? `${flags}u` : flags);
  } catch (error) {
    context.addIssue({ code: 'custom', message: (error as Error).message, input: pattern });
    return z.NEVER;
  }
}

const ruleSchema = z
  .strictObject({
    /** For your own reference. */
    name: z.string().optional(),
    /** The rule applies to targets that match this. With no `pattern` or `prefix`, it applies to all. */
    pattern: z
      .union([z.instanceof(RegExp), z.string()])
      .transform(toRegExp)
      .optional(),
    /** The rule applies to targets that start with this. `{1}` is the rest. */
    prefix: z.string().optional(),
    /** A template: `{0}` is the whole match and `{1}`… the groups. Default: the target. */
    url: z.string().optional(),
    /** A template, as `url` is. */
    label: z.string().optional(),
    class: z.string().optional(),
    /** Looks the page up, and goes on to the next rule if there is none. */
    wikiLink: z.boolean().optional(),
    /** Labels a found page by the last segment of the target. */
    stripNamespace: z.boolean().optional(),
  })
  .refine(({ pattern, prefix }) => !pattern || !prefix, 'Give "pattern" or "prefix", not both');

const fields = {
  /** Tried in order; the first match wins. */
  rules: z.array(ruleSchema),
  /** Replaces the start of a target before its page is looked up: `{ '~': '/doc/' }`. */
  prefixAlias: z.record(z.string().min(1), z.string()),
  /** Labels a link with its page's title. */
  usePageTitle: z.boolean(),
  /** The same for targets with these prefixes. A leading `-` also takes it off the path. */
  usePageTitlePrefixes: z.array(z.string()),
  /** Labels targets with these prefixes by their last segment. A leading `-` works as above. */
  stripNamespacePrefixes: z.array(z.string()),
  /** Leaves wikilinks as text. */
  disable: z.boolean(),
  /** The file extensions that a target may have. */
  supportExts: z.array(z.string()),
  /** Shows `[\[escaped]]` without its backslash. */
  normalizeEscapedWikilink: z.boolean(),
  /** `markdown` gives links no class. */
  output: z.enum(['html', 'markdown']),
  /** Makes a missing page or heading an error. */
  strict: z.boolean(),
  /** Ends each page with the pages that link to it. */
  backlinks: z.boolean(),
  /** Shows a card with the start of a page when a link to it is hovered or focused. */
  previews: z.boolean(),
  /** Ends each page with a picture of the pages that it links to and from. */
  graph: z.boolean(),
  /** Accepted for SmartLink configs and ignored, because code is always protected. */
  protectCodeBlocks: z.boolean(),
  /** Accepted for SmartLink configs and ignored, because code is always protected. */
  maxCodeBlockIterations: z.number(),
};

/** What a site or a page may set. */
export const linkOptionsSchema = z.strictObject(fields).partial();

export type Rule = z.output<typeof ruleSchema>;
export type SomeLinkOptions = z.output<typeof linkOptionsSchema>;
export type LinkOptions = Required<
  Omit<SomeLinkOptions, 'previews' | 'graph' | 'protectCodeBlocks' | 'maxCodeBlockIterations'>
>;

export const DEFAULT_LINK_CLASS = 'wikilink';

export const DEFAULT_LINK_OPTIONS: LinkOptions = {
  rules: [{ name: 'WikiLink', wikiLink: true, stripNamespace: true, class: DEFAULT_LINK_CLASS }],
  prefixAlias: {},
  usePageTitle: false,
  usePageTitlePrefixes: [],
  stripNamespacePrefixes: [],
  disable: false,
  supportExts: PAGE_ENDINGS,
  normalizeEscapedWikilink: true,
  output: 'html',
  strict: false,
  backlinks: true,
};

/** `prefixAlias` is merged, and every other option is replaced. */
export function mergeLinkOptions(base: LinkOptions, own: SomeLinkOptions): LinkOptions {
  return { ...base, ...compact(own), prefixAlias: { ...base.prefixAlias, ...own.prefixAlias } };
}
