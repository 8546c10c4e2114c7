import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium } from '../../test/support/chromium.ts';
import { serveFolder } from '../../test/support/serve.ts';
import { coldBuild, writeSite, type SiteOptions } from './site.ts';

const HYDRATED = 'astro-island:not([ssr])';

/** The baseline for an island: Solid and its renderer, with a component that does nothing. */
export const EMPTY_ISLAND: SiteOptions = {
  imports: `import solid from '@astrojs/solid-js';`,
  integrations: 'solid()',
  docs: {
    'Empty.jsx': 'export default () => <div />;',
    'island.mdx': `---\ntitle: Page\n---\nimport Empty from './Empty.jsx';\n\n<Empty client:load />\n`,
  },
};

/** Builds and serves some sites, each with a page `plain`, and starts a browser to visit them. */
export async function openSites<Name extends string>(sites: Record<Name, SiteOptions>) {
  const folders = Object.entries<SiteOptions>(sites).map(([name, options]) => {
    const docs = { ...options.docs, 'plain.md': '---\ntitle: Plain\n---\n' };
    const root = writeSite(`browser-${name}`, { starlight: 'pagefind: false', ...options, docs });
    coldBuild(root);
    return [name, join(root, 'dist')] as const;
  });
  const browser = await launchChromium();
  const servers = new Map<string, Awaited<ReturnType<typeof serveFolder>>>();
  for (const [name, folder] of folders) servers.set(name, await serveFolder(folder));

  return {
    /** Opens a page with an empty cache. `value` is the time at which `ready` first matched. */
    async open(site: Name, page: string, ready = HYDRATED) {
      const tab = await browser.newPage();
      await tab.addInitScript((selector) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(selector)) return;
          performance.mark('ready');
          observer.disconnect();
        });
        observer.observe(document, { subtree: true, childList: true, attributes: true });
      }, ready);
      await tab.goto(`${servers.get(site)?.url}/${page}/`);
      const mark = await tab.waitForFunction(
        () => performance.getEntriesByName('ready')[0]?.startTime,
      );
      return { tab, value: (await mark.jsonValue()) ?? NaN };
    },
    async close() {
      await browser.close();
      for (const server of servers.values()) server.close();
    },
  };
}

/** The milliseconds from the keystroke that `act` causes to the end of the next frame. */
export async function timeToPaint(tab: Page, act: () => Promise<void>): Promise<number> {
  const timer = await tab.evaluateHandle(() => ({
    done: new Promise<number>((resolve) => {
      const onInput = ({ timeStamp }: Event) =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      addEventListener('keydown', onInput, { once: true, capture: true });
    }),
  }));
  await act();
  return timer.evaluate(({ done }) => done);
}
