import { answers, settings, views } from 'virtual:wayfinder/site';
import { keyOf, type Question } from '../../core/question.ts';

/** Adds the answers and views that were bundled with one module. */
export function addAnswers(moreAnswers: typeof answers, moreViews: typeof views): void {
  Object.assign(answers, moreAnswers);
  Object.assign(views, moreViews);
}

/** Asks one of the questions that a build answers for all that exists, so no answer means "nothing". */
export async function askIfKnown<Answer>(question: Question): Promise<Answer | undefined> {
  const answer = settings.isDev ? await askDevServer(question) : answers[keyOf(question)];
  return (answer ?? undefined) as Answer | undefined;
}

/** Whether a question that the build did not foresee can still be answered. */
export const canAskBuild = (): boolean =>
  settings.isDev ||
  (typeof process === 'object' &&
    settings.channel?.endsWith(`:${process.pid}`) === true &&
    // Cloudflare's runtime makes a process id up, and in a container it may be the build's.
    navigator.userAgent !== 'Cloudflare-Workers');

/** Asks about the site. If there is no answer, it throws `whyMissing`. */
export async function ask<Answer>(question: Question, whyMissing: string): Promise<Answer> {
  const known = await askIfKnown<Answer>(question);
  const answer = known ?? (!settings.isDev && canAskBuild() ? await askBuild(question) : undefined);
  if (answer === undefined || answer === null)
    throw new Error(`[starlight-wayfinder] ${whyMissing}`);
  return answer as Answer;
}

/** Vite's module runner reaches the dev server from any runtime, so each answer is a module. */
async function askDevServer(question: Question): Promise<unknown> {
  const bytes = new TextEncoder().encode(keyOf(question));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const id = `/@id/virtual:wayfinder/answer/${hex}`;
  return ((await import(/* @vite-ignore */ id)) as { default: unknown }).default;
}

function askBuild(question: Question): Promise<unknown> {
  const channel = new BroadcastChannel(settings.channel ?? '');
  const id = crypto.randomUUID();
  return new Promise((resolve, reject) => {
    channel.onmessage = ({ data }: MessageEvent<{ id: string; json?: string; error?: string }>) => {
      if (data.id !== id) return;
      channel.close();
      if (data.json === undefined) reject(new Error(data.error));
      else resolve(JSON.parse(data.json));
    };
    channel.postMessage({ id, question });
  });
}
