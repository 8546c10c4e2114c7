import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import linksValidator from 'starlight-links-validator';
import wayfinder from 'starlight-wayfinder';

export default defineConfig({
  srcDir: 'docs-site',
  publicDir: 'docs-site/public',
  // `dist/` holds the package.
  outDir: 'docs-site/dist',
  integrations: [
    starlight({
      title: 'Starlight Wayfinder',
      plugins: [
        wayfinder({ links: { strict: true, previews: true, graph: true }, tags: true }),
        // These are written after the pages, so the validator does not know of them.
        linksValidator({ exclude: ['/wayfinder/index.json', '/llms.txt', '/guides/agents.md'] }),
      ],
      sidebar: [
        { label: 'Start here', items: ['getting-started', 'where-should-my-doc-go'] },
        {
          label: 'Components',
          items: [
            'components/decision-tree',
            'components/selector',
            'components/checklist',
            'components/hierarchy',
            'guides/diagrams',
          ],
        },
        { label: 'Guide your readers', items: ['guides/page-answers', 'guides/editing-a-tree'] },
        {
          label: 'Connect your pages',
          items: ['guides/wikilinks', 'guides/link-previews', 'guides/link-graph', 'guides/tags'],
        },
        { label: 'Bring your content', items: ['guides/obsidian', 'guides/from-hugo'] },
        {
          label: 'Set up your site',
          items: ['guides/theming', 'guides/agents', 'guides/private-pages', 'guides/plain-astro'],
        },
        { label: 'Examples', items: [{ autogenerate: { directory: 'examples' } }] },
        {
          label: 'Reference',
          items: [
            'reference/options',
            'reference/props',
            'reference/tree-formats',
            'reference/selector-format',
            'reference/obsidian-flags',
            'reference/commands',
            'reference/errors',
            'reference/limits',
            'reference/styling-hooks',
            'reference/ui-strings',
            'reference/models',
            'reference/accessibility',
            'reference/compatibility',
            'reference/performance',
            'reference/changelog',
          ],
        },
      ],
    }),
  ],
});
