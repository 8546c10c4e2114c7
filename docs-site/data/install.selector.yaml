id: install
scope: installation
questions:
  manager:
    text: Package manager
    remember: true
    answers:
      npm: { insert: npm install }
      pnpm: { insert: pnpm add }
      # Yarn does not install peer dependencies, and Wayfinder does not run on Solid 2.
      yarn: { value: Yarn, insert: yarn add solid-js@1 }
  site:
    text: Your site
    answers: { starlight: Starlight, astro: Plain Astro }
  diagrams:
    text: D2 diagrams
    answers:
      without: { value: Without, insert: '' }
      with: { value: With, insert: ' @d2lang/d2' }
  from:
    text: Install from
    answers:
      tarball: { value: A tarball, insert: 'file:starlight-wayfinder-0.3.0.tgz' }
      git: { value: A Git URL, insert: git+ }
  repository:
    text: Repository URL
    whyAsk: It starts with `https://`, `ssh://` or `file://`.
    when: { from: git }
    input: text
    pattern: '(https|ssh|file)://\S+'
results:
  - when: { from: tarball }
    body: |
      Build the tarball in a clone of the repository, and copy it to the root of your site:

      ```sh
      npm install
      npm pack
      ```
  - body: |
      Install the package in your site:

      ```sh
      {{manager}} starlight-wayfinder@{{from}}{{repository}}{{diagrams}}
      ```
  - when: { site: starlight }
    body: |
      Add the plugin to Starlight:

      ```js title="astro.config.mjs" ins={3} ins="plugins: [wayfinder()]"
      import starlight from '@astrojs/starlight';
      import { defineConfig } from 'astro/config';
      import wayfinder from 'starlight-wayfinder';

      export default defineConfig({
        integrations: [
          starlight({ title: 'My docs', plugins: [wayfinder()] }),
        ],
      });
      ```
  - when: { site: astro }
    body: |
      Add the integration to Astro:

      ```js title="astro.config.mjs" ins={2,5}
      import { defineConfig } from 'astro/config';
      import wayfinder from 'starlight-wayfinder/astro';

      export default defineConfig({
        integrations: [wayfinder()],
      });
      ```
