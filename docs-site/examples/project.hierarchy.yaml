_meta:
  type: filesystem
src:
  content:
    docs:
      _meta:
        description: One file for each page
        link: /getting-started/
      index.md:
      '...':
        _meta:
          ellipsis: true
          description: Your other pages
  content.config.ts:
public/:
  _meta:
    description: Copied to the site **as it is**
astro.config.mjs:
  _meta:
    description: Where `wayfinder()` goes
LICENSE:
