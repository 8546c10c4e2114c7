import { sharedConfig } from 'solid-js';
import { isServer } from 'solid-js/web';

/** Whether Solid is taking over the server's HTML. It has no public way to tell. */
export const isHydrating = (): boolean => !isServer && !!sharedConfig.context;
