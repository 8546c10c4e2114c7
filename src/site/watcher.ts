import type { HookParameters } from 'astro';
import { dirname, resolve } from 'node:path';

type Server = HookParameters<'astro:server:setup'>['server'];

// Editors save in bursts, and some by removing a file and writing it again.
const QUIET_MS = 80;

/** Reloads the browser when a file changes that pages were made from, unknown to Vite. */
export class Watcher {
  readonly #files = new Set<string>();
  readonly #listeners: ((path: string, event: string) => void)[] = [];
  #server: Server | undefined;
  #timer: NodeJS.Timeout | undefined;

  attach(server: Server): void {
    this.#server = server;
    server.watcher.add([...this.#files]);
    server.watcher.on('all', (event, changed) => {
      const path = resolve(changed);
      for (const listener of this.#listeners) listener(path, event);
      if (this.isWatched(path)) this.reload();
    });
  }

  /** Calls `listener` for every change in the project. */
  onChange(listener: (path: string, event: string) => void): void {
    this.#listeners.push(listener);
  }

  /** Reloads the browser when this file changes, or any file in this folder. */
  watch(path: string): void {
    if (!this.#files.has(path)) this.#server?.watcher.add(path);
    this.#files.add(path);
  }

  /** Tells all who watch the project that a file has changed, once the present burst is over. */
  announce(path: string): void {
    setTimeout(() => this.#server?.watcher.emit('change', path), QUIET_MS).unref();
  }

  isWatched(path: string): boolean {
    return this.#files.has(path) || (path !== dirname(path) && this.isWatched(dirname(path)));
  }

  reload(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#server?.hot.send({ type: 'full-reload' }), QUIET_MS);
    this.#timer.unref();
  }
}
