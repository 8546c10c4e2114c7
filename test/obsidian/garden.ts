import { makeImage } from './support.ts';

const TOUR = `---
aliases: [Old Tour]
description: 2024
template: daily
lastUpdated: "2024-01-05"
sidebar: { order: "1", badge: { variant: tip } }
hero: [one]
head: [{ tag: meta, content: x }]
tableOfContents: { minHeadingLevel: 5 }
editUrl: nowhere
banner: cover.png
next: { link: 1, other: 2 }
created: {{date}}
---
# A tour of the garden

Beds are ==watered at dawn==.^[Unless it rains.] %% CANARY %% #garden/beds
See [[Soil#Mixing -- "by *hand*"|mixing]], [[Soil#Drainage|drainage]], [[Soil#^ph|acidity]],
[[C++]], [[C]], [[Diary|the diary]] and [[Nowhere]]. Written out, a link is \\[[Soil]].

> [!warning] Frost in *May* <b>nights</b>
> Cover the seedlings.
> > [!tip]
> > Old sheets do well.

> [!faq]- Why [[Soil|this soil]]?
> It drains.
> > [!example]+
> > - Sand
> > - Grit

1. Dig
   > [!success] Done by noon
   > Then rest.
2. ![[Soil#^ph]]

![[Soil#Drainage]]

| Bed | Notes |
| --- | ----- |
| [[Soil\\|One]] | ![[bed.png\\|A bed\\|60]] |

![[bed.png|A green bed]]

![[bed.png|Stretched|240x60]]
**Below the picture.**

![[plan.svg|The plan]] ![[cut.png]] ![gone](gone.png)

![[birds.wav]]

![[seeds.pdf#height=200]]

\`\`\`decision-tree
id: water
scope: garden
rootQuestion: dry
questions:
  dry:
    text: Is the soil dry?
    whyAsk: Roots rot in wet soil.
    answers:
      yes: { value: 'Yes', outcome: { id: water, label: Water it } }
      no: { value: 'No', outcome: { id: wait, label: Wait } }
\`\`\`
`;

const SOIL = `Loam is best. Keep the pH near 6.5. ^ph

![[C]]

## Mixing -- "by *hand*"

Use a fork.

## Drainage

Water should clear in an hour.[^1]

[^1]: Longer on clay.
`;

const HEADINGS = [
  'Sow #spring ==early==',
  'See [[C|this]] & <kbd>that</kbd>',
  'At 10:30, note:this',
  'Wait... a_b --- `c--d`',
  'Café 🌱 &amp; C++',
  'Marked ^top',
  'Noted[^1]',
  'Noted',
];

// Each is linked by the name that Obsidian would give it.
const ODD_HEADINGS = `${HEADINGS.map((text) => `## ${text}`).join('\n')}

${HEADINGS.map((text) => `- [[#${text.replace(/[#|^[\]]+/g, ' ')}]]`).join('\n')}

[^1]: A note.
`;

const SOWING = `---
permalink: sowing-guide
aliases: [Semis]
up: "[[C]] ${'long'.repeat(40)}"
---
Press ![[plus.svg]] to add a row of $n_1 * d$ seeds, for $5 or $6. [[#^rows]] [[Home]]

$$
\\begin{matrix} a \\\\ b \\end{matrix}
=
c
$$

- [/] Weed

![Pruning](https://youtu.be/aaaaaaaaaaa)

![Clip](https://videos.example.com/clip.mp4)

\`\`\`mermaid
graph TD
Seed --> Sprout
\`\`\`

| Row |
| --- |
| One |

^rows
`;

/** A vault with one of everything. */
export async function gardenVault() {
  const png = await makeImage(480, 160);
  const files = {
    'Tour.md': TOUR,
    'Raised Beds/Soil.md': SOIL,
    'C.md': '## Drainage\n\nA namesake.',
    'Sowing.md': SOWING,
    'Café.md': '---\naliases: [Coffee]\n---\nBeans.',
    'files/plus.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" stroke="currentColor"><path d="M8 2v12M2 8h12"/></svg>`,
    'Headings.md': ODD_HEADINGS,
    'C++.md': 'Another page: $M = [[1, 2]]$',
    'Diary.md': '---\npublish: false\n---\nCANARY ![[CANARY.png]]',
    'CANARY.png': png,
    'files/bed.png': png,
    'files/cut.png': png.subarray(0, 90),
    'files/plan.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><circle cx="20" cy="20" r="18" fill="#4a7"/></svg>`,
    'files/birds.wav': 'RIFF',
    'files/seeds.pdf': '%PDF-1.4',
  };
  return Object.fromEntries(Object.entries(files).map(([path, data]) => [`vault/${path}`, data]));
}
