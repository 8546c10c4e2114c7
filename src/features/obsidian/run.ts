import type { Report } from '../../core/diagnostic.ts';
import type { Layout } from './layout.ts';
import type { Progress, RunOptions } from './options.ts';
import type { Cache } from './vault/cache.ts';
import type { Vault } from './vault/vault.ts';
import type { VaultFile } from './vault/walk.ts';

/** One pass over a vault. */
export interface Run {
  options: RunOptions;
  layout: Layout;
  files: VaultFile[];
  vault: Vault;
  cache: Cache;
  report: Report;
  progress(step: Progress['step'], done: number, total: number): void;
}

/** A file that should exist once the run is over. */
export interface Output {
  root: 'output' | 'public';
  /** Below its root, with forward slashes. */
  path: string;
  source: VaultFile;
  /** Set for a file that is neither a note nor a copy, such as a folder's page. */
  isGenerated?: boolean;
  /** Absent if the source is copied as it is. */
  content?: Uint8Array;
}

export interface Plan {
  outputs: Output[];
  redirects: Record<string, string>;
}
