import * as astro from 'astro:content';
import { loadPatcher } from 'virtual:wayfinder/site';
import { cached } from '../../core/cache.ts';
import { hasMarks, removeMarks } from '../../core/marks.ts';
import {
  contentQuery,
  fileOfEntry,
  STATIC_HTML_QUERY,
  type ContentResult,
} from '../../core/query.ts';
import { runQuery, findResult } from './run-query.ts';
import { rewriteContent } from './astro-runtime.ts';
import { finish, missingContent } from './finish.ts';
import { styleLinks } from './views.ts';

// The site's server code gets this module when it imports `astro:content`. An entry's HTML has
// marks in Astro's store, and they never leave it: `rendered.html` is its static form, and
// `render()` gives its full form.

export * from 'astro:content';

interface Entry {
  collection: string;
  id: string;
  filePath?: string;
  rendered?: { html: string };
}

type Rendered = NonNullable<Entry['rendered']>;
type Loader = (...parameters: unknown[]) => Promise<unknown>;

const isMarked = new WeakMap<Rendered, boolean>();
/** The stored form of each static form that has been handed out. */
const storedForms = new WeakMap<Rendered, Rendered>();

const nameOf = ({ collection, id, filePath }: Entry) =>
  fileOfEntry({ collection, id, file: filePath });

const needsStaticForm = (entry: Entry | undefined): entry is Required<Entry> => {
  const rendered = entry?.rendered;
  return !!rendered?.html && cached(isMarked, rendered, () => hasMarks(rendered.html));
};

function withStaticForm(entry: Entry | undefined, changed: Record<string, string>) {
  if (!needsStaticForm(entry)) return entry;
  const stored = entry.rendered;
  let html: string | undefined;
  const rendered = {
    ...stored,
    get html() {
      return (html ??= changed[nameOf(entry)] ?? removeMarks(stored.html));
    },
    set html(value) {
      html = value;
      storedForms.set(rendered, { ...stored, html: value });
    },
  };
  storedForms.set(rendered, stored);
  return Object.assign(entry, { rendered });
}

const returningStaticForms =
  (load: unknown): Loader =>
  async (...parameters) => {
    const loaded = (await (load as Loader)(...parameters)) as Entry | Entry[] | undefined;
    if (![loaded].flat().some(needsStaticForm)) return loaded;
    const changed = await runQuery<Record<string, string>>(
      STATIC_HTML_QUERY,
      'The collections are missing from this build.',
    );
    return Array.isArray(loaded)
      ? loaded.map((entry) => withStaticForm(entry, changed))
      : withStaticForm(loaded, changed);
  };

export const getCollection = /* @__PURE__ */ returningStaticForms(astro.getCollection);
export const getEntry = /* @__PURE__ */ returningStaticForms(astro.getEntry);
export const getEntries = /* @__PURE__ */ returningStaticForms(astro.getEntries);

/** An entry may have been copied since it was loaded, for example to another thread. */
async function storedFormOf(entry: Required<Entry>): Promise<Rendered> {
  const known = storedForms.get(entry.rendered);
  if (known) return known;
  // Starlight gives its home page an empty id.
  const loaded = (await getEntry(entry.collection, entry.id || 'index')) as Entry | undefined;
  const isUnchanged = loaded?.rendered?.html === entry.rendered.html;
  return (isUnchanged && storedForms.get(loaded.rendered as Rendered)) || entry.rendered;
}

export async function render(entry: Entry | undefined) {
  const renderEntry = astro.render as (entry: unknown) => ReturnType<typeof astro.render>;
  if (!entry?.rendered) return renderEntry(entry);
  const file = nameOf(entry);
  const prepared = await findResult<ContentResult>(contentQuery(file));
  if (!prepared) {
    const stored = storedForms.get(entry.rendered) ?? entry.rendered;
    if (needsStaticForm({ ...entry, rendered: stored }) && stored.html.includes('data-wf="wf~'))
      throw new Error(`[starlight-wayfinder] ${missingContent(file)}`);
    return renderEntry(entry);
  }
  // Most pages need only their marks taken out.
  const isSettled = [
    prepared.patches,
    ...Object.values(prepared.locales ?? {}),
    prepared.styles,
  ].every((each) => Object.keys(each).length === 0);
  const rendered = await storedFormOf(entry as Required<Entry>);
  if (isSettled)
    return renderEntry({ ...entry, rendered: { ...rendered, html: removeMarks(rendered.html) } });
  const result = await renderEntry({ ...entry, rendered });
  const Content = rewriteContent(result.Content, {
    head: (page) => styleLinks(page, prepared.styles),
    body: (page, html) => finish(page, html, prepared, loadPatcher),
  });
  return { ...result, Content };
}
