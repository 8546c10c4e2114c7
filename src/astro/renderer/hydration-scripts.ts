import { generateHydrationScript } from 'solid-js/web';

// These have to run before any module has loaded, so they are inline. `astro/csp.ts` allows them.

/**
 * Notes a click on a `data-replay` button that is not hydrated yet, for its component to act on.
 * Solid's own replay ends for the whole page once any island has handled an event.
 */
export const EARLY_CLICKS = `<script>addEventListener("click",e=>{let b=e.target.closest?.("[data-replay]"),i=b?.closest("astro-island");if(i?.hasAttribute("ssr")){for(let o of i.querySelectorAll("[data-replay]"))o.dataset.replay=o==b?"click":"";e.stopPropagation()}},!0)</script>`;

export const hydrationScripts = (): string => EARLY_CLICKS + generateHydrationScript();
