import settings from 'virtual:wayfinder/settings';
import type { CompiledFence } from '../../markdown/compile-fence.ts';
import type { Fence } from '../../markdown/fence.ts';
import { fenceKey, hostKey } from '../host-key.ts';

export interface FenceResult {
  output?: CompiledFence | undefined;
  errors: string;
}

/** What a rendering page asks of the plugin. */
export interface Host {
  fence(fence: Fence): Promise<FenceResult | undefined>;
}

/** The host's answers, for pages that are rendered on demand, far from the project's files. */
export interface Prebuilt {
  fences?: Record<string, FenceResult | undefined>;
}

const prebuilt = async () => (await import('virtual:wayfinder/prebuilt')).default;

const prebuiltHost: Host = {
  fence: async (fence) => (await prebuilt()).fences?.[fenceKey(fence)],
};

export function getHost(): Host {
  return (globalThis as Record<symbol, Host | undefined>)[hostKey(settings.secret)] ?? prebuiltHost;
}
