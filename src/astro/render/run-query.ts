import { channelName, results } from 'virtual:wayfinder/results';
import { settings, views } from 'virtual:wayfinder/site';
import { keyOf, type Query } from '../../core/query.ts';

/** Adds the results and views that were bundled with one module. */
export function addResults(moreResults: typeof results, moreViews: typeof views): void {
  Object.assign(results, moreResults);
  Object.assign(views, moreViews);
}

/** Looks up a query that a build runs for everything that exists, so a missing result means "nothing". */
export async function findResult<Result>(query: Query): Promise<Result | undefined> {
  const result = settings.isDev ? await queryDevServer(query) : results[keyOf(query)];
  return (result ?? undefined) as Result | undefined;
}

/** Whether a query that the build did not foresee can still be run. */
export const canQueryBuild = (): boolean =>
  settings.isDev ||
  (typeof process === 'object' &&
    channelName?.endsWith(`:${process.pid}`) === true &&
    // Cloudflare's runtime makes a process id up, and in a container it may be the build's.
    navigator.userAgent !== 'Cloudflare-Workers');

/** Runs a query about the site. If there is no result, it throws `whyMissing`. */
export async function runQuery<Result>(query: Query, whyMissing: string): Promise<Result> {
  const known = await findResult<Result>(query);
  const result =
    known ?? (!settings.isDev && canQueryBuild() ? await queryBuild(query) : undefined);
  if (result === undefined || result === null)
    throw new Error(`[starlight-wayfinder] ${whyMissing}`);
  return result as Result;
}

/** Vite's module runner reaches the dev server from any runtime, so each result is a module. */
async function queryDevServer(query: Query): Promise<unknown> {
  const bytes = new TextEncoder().encode(keyOf(query));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const id = `/@id/virtual:wayfinder/query/${hex}`;
  return ((await import(/* @vite-ignore */ id)) as { default: unknown }).default;
}

function queryBuild(query: Query): Promise<unknown> {
  const channel = new BroadcastChannel(channelName ?? '');
  const id = crypto.randomUUID();
  return new Promise((resolve, reject) => {
    channel.onmessage = ({ data }: MessageEvent<{ id: string; json?: string; error?: string }>) => {
      if (data.id !== id) return;
      channel.close();
      if (data.json === undefined) reject(new Error(data.error));
      else resolve(JSON.parse(data.json));
    };
    channel.postMessage({ id, query });
  });
}
