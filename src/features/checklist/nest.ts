import type { Checklist, ChecklistItem, ChecklistSection } from './model.ts';

export interface ItemNode {
  item: ChecklistItem;
  children: ItemNode[];
}

/** The items from one heading to the next. The items before the first heading have no section. */
export interface Group {
  section?: ChecklistSection;
  nodes: ItemNode[];
}

/** Turns the model's flat lists into the shape in which they are shown. */
export function nest({ sections = [], items }: Checklist): Group[] {
  return [undefined, ...sections].map((section, index) => {
    const nodes: ItemNode[] = [];
    const listAtLevel = [nodes];
    for (const item of items.slice(section?.start, sections[index]?.start)) {
      const children = (listAtLevel[item.level] = []);
      listAtLevel[item.level - 1]?.push({ item, children });
    }
    return { section, nodes };
  });
}
