declare module 'virtual:wayfinder/settings' {
  const settings: {
    secret: string;
    docsFolder: string;
    agents: import('../features/agents/options.ts').AgentOptions | false;
    format: import('../features/links/urls.ts').Routing['format'];
  };
  export default settings;
}

declare module 'virtual:wayfinder/prebuilt' {
  const prebuilt: import('./render/prebuilt-host.ts').Prebuilt;
  export default prebuilt;
}

declare module 'virtual:wayfinder/views' {
  const views: Record<string, () => Promise<{ default: unknown }>>;
  export default views;
}

declare module 'virtual:wayfinder/islands' {
  const islands: import('../core/island.ts').Island[];
  export default islands;
}
