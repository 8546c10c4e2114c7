import type { TreeOption } from './model.ts';

export interface Domain {
  /** The answer that leads to the domain, such as "Authentication". */
  label: string;
  hint?: string;
  /** The domain's folder, and the start of its ids, such as `auth`. */
  key: string;
  /** The folder that holds every domain's. Default: `project`. */
  prefix?: string;
}

/** The four kinds of documentation in Diátaxis. */
export const DOC_TYPES = [
  {
    id: 'tutorial',
    folder: 'tutorials',
    intent: 'Learn by doing',
    reader: 'They are new here, and want a first success.',
    heading: 'Write a tutorial',
    description: 'A lesson that takes a newcomer along one safe path to something that works.',
    tips: [
      'Show at the start what the reader will have built.',
      'Let every step end in something the reader can see.',
      'Leave out choices and background, and link to them.',
    ],
  },
  {
    id: 'guide',
    folder: 'guides',
    intent: 'Get a task done',
    reader: 'They know the basics, and have a goal.',
    heading: 'Write a how-to guide',
    description: 'Steps that take a capable reader to one real goal.',
    tips: [
      'Name the goal in the title, starting with a verb.',
      'List what must be in place before the first step.',
      'End with a way to check that it worked.',
    ],
  },
  {
    id: 'reference',
    folder: 'reference',
    intent: 'Look something up',
    reader: 'They need an exact fact, quickly.',
    heading: 'Write a reference page',
    description: 'A complete and neutral account of how something behaves.',
    tips: [
      'Follow the structure of the thing you describe.',
      'Give every entry the same shape: type, default, example.',
      'State limits and errors too.',
    ],
  },
  {
    id: 'explanation',
    folder: 'explanation',
    intent: 'Understand why',
    reader: 'They want the background and the reasons.',
    heading: 'Write an explanation',
    description: 'A discussion of why things are as they are, to read away from the keyboard.',
    tips: [
      'Start from a question that readers really ask.',
      'Name the alternatives, and why they were turned down.',
      'Keep instructions out, and link to the guides.',
    ],
  },
] as const;

/** The option for one domain: it asks what the reader wants, and ends in one of four folders. */
export function domainQuadrant({ label, hint, key, prefix = 'project' }: Domain): TreeOption {
  const parent = prefix === '' || prefix.endsWith('/') ? prefix : `${prefix}/`;
  return {
    id: key,
    label,
    hint,
    next: {
      kind: 'question',
      id: `${key}-intent`,
      question: `${label}: what does your reader want to do?`,
      why: 'A page that serves one need is easier to write, to find and to read.',
      options: DOC_TYPES.map(({ id, folder, intent, reader, heading, description, tips }) => ({
        id,
        label: intent,
        hint: reader,
        next: {
          kind: 'result',
          id: `${key}-${id}`,
          heading,
          description,
          path: `${parent}${key}/${folder}/`,
          tips,
        },
      })),
    },
  };
}
