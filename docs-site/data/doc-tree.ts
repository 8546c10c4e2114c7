import { defineTree, domainQuadrant } from 'starlight-wayfinder/tree';

// Adding a domain is one line.
const domains = [
  { key: 'auth', label: 'Authentication', hint: 'Signing in, tokens, permissions' },
  { key: 'billing', label: 'Billing', hint: 'Plans, invoices, refunds' },
  { key: 'search', label: 'Search', hint: 'Indexing, ranking, filters' },
];

export const docTree = defineTree({
  id: 'doc',
  scope: 'documentation',
  root: {
    kind: 'question',
    id: 'subject',
    question: 'What are you writing about?',
    why: 'Readers look for a subject first, and for a kind of page second.',
    options: [
      {
        id: 'product',
        label: 'A part of the product',
        hint: 'Something that users do or call',
        next: {
          kind: 'question',
          id: 'domain',
          question: 'Which part?',
          options: domains.map(domainQuadrant),
        },
      },
      {
        id: 'decision',
        label: 'A decision we made',
        hint: 'What we chose, and what we turned down',
        next: {
          kind: 'result',
          id: 'decision-record',
          heading: 'Write a decision record',
          description: 'A dated note that is never edited, only *superseded* by a later one.',
          path: 'project/decisions/',
          tips: ['State the problem before the choice.', 'List what the choice makes harder.'],
        },
      },
    ],
  },
});
