import { randomUUID } from 'node:crypto';
import type { Query } from '../core/query.ts';

/**
 * Some queries exist only once a page runs, such as those about typed data or computed props.
 * Prerendering sends them over a channel that reaches every thread of the build's process.
 */
export class QueryChannel {
  /** The process id tells a prerenderer in another process that nobody would reply. */
  readonly name = `starlight-wayfinder:${randomUUID()}:${process.pid}`;
  #channel: BroadcastChannel | undefined;

  open(run: (query: Query) => Promise<unknown>): void {
    const channel = (this.#channel = new BroadcastChannel(this.name));
    // A failed build never reaches the hook that closes it.
    (channel as unknown as { unref(): void }).unref();
    channel.onmessage = ({ data }: MessageEvent<{ id: string; query?: Query }>) => {
      const { id, query } = data;
      if (!query) return;
      run(query).then(
        (result) => channel.postMessage({ id, json: JSON.stringify(result) }),
        (error: unknown) => channel.postMessage({ id, error: String(error) }),
      );
    };
  }

  close(): void {
    this.#channel?.close();
  }
}
