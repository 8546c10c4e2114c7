declare module 'virtual:wayfinder/site' {
  /** This exists wherever an entry has patches. */
  export const loadPatcher: import('./render/finish.ts').LoadPatcher;
  export const settings: {
    isDev: boolean;
    routing: import('../site/routes.ts').Routing;
  };
  export const views: Record<string, () => Promise<{ default: unknown }>>;
  export const styleUrls: Record<string, string>;
}

declare module 'virtual:wayfinder/results' {
  /** The results that the build has bundled, by the keys of their queries. */
  export const results: Record<string, unknown>;
  /** The name of the channel on which prerendering reaches the build. */
  export const channelName: string | undefined;
}
