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
        { label: 'Components', items: [{ autogenerate: { directory: 'components' } }] },
        { label: 'Guides', items: [{ autogenerate: { directory: 'guides' } }] },
        { label: 'Examples', items: [{ autogenerate: { directory: 'examples' } }] },
        { label: 'Reference', items: [{ autogenerate: { directory: 'reference' } }] },
      ],
    }),
  ],
});
