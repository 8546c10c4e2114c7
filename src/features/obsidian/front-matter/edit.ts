import type { Settings } from '../settings.ts';
import { aliasesOf, findField, tagsOf, textOf, withoutHash, type Field } from './field.ts';
import { setField, setList, withoutField } from './write.ts';

/** What a note's text gives to its front matter. */
export interface Findings {
  heading: string | undefined;
  tags: string[];
}

/** Applies the flags that change front matter, except `remapkey`. */
export function editFields(fields: Field[], found: Findings, settings: Settings): Field[] {
  const { heading } = found;
  if (heading !== undefined && (settings.alias || settings.synctlal)) {
    const oldTitle = settings.synctlal ? textOf(findField(fields, 'title')) : undefined;
    const kept = aliasesOf(findField(fields, 'aliases')).filter((alias) => alias !== oldTitle);
    fields = setList(fields, 'aliases', kept.includes(heading) ? kept : [...kept, heading]);
  }
  if (heading !== undefined && (settings.title || settings.synctlal)) {
    fields = setField(fields, 'title', heading);
  }
  if (settings.synctag || (settings.cptag && found.tags.length > 0)) {
    const kept = settings.synctag ? [] : tagsOf(findField(fields, 'tags'));
    const known = new Set(kept.map(withoutHash));
    const added = found.tags.filter((tag) => !known.has(tag) && known.add(tag)).sort();
    fields = setList(fields, 'tags', [...kept, ...added]);
  }
  const needsDraft = settings.pub && !findField(fields, 'draft');
  return needsDraft ? setField(fields, 'draft', false) : fields;
}

/** All keys are renamed at once, so two can swap. A renamed key replaces one of its new name. */
export function remapKeys(fields: Field[], names: Map<string, string>): Field[] {
  let result = fields.filter(({ key }) => !names.has(key));
  for (const field of fields) {
    const key = names.get(field.key);
    if (key) result = [...withoutField(result, key), { ...field, key }];
  }
  return result;
}
