// Astro asks no other renderer about a component that has this private tag.
const TAG = 'astro:renderer';

export const claimComponent = (component: object, renderer: string): object =>
  Object.assign(component, { [Symbol.for(TAG)]: renderer });

export const isClaimed = (component: object): boolean => Symbol.for(TAG) in component;

/** The renderer of a site's own components that render ours. */
export const WRAPPER_RENDERER = 'starlight-wayfinder-wrapper';
