import { randomUUID } from 'node:crypto';
import type { Question } from '../core/question.ts';
import type { Answers } from './answers.ts';

/**
 * Some questions exist only once a page runs, such as those about typed data or computed props.
 * Prerendering asks them over a channel that reaches every thread of the build's process.
 */
export class AnswerChannel {
  /** The process id tells a prerenderer in another process that nobody would answer it. */
  readonly name = `starlight-wayfinder:${randomUUID()}:${process.pid}`;
  #channel: BroadcastChannel | undefined;

  open(answers: Answers): void {
    const channel = (this.#channel = new BroadcastChannel(this.name));
    // A failed build never reaches the hook that closes it.
    (channel as unknown as { unref(): void }).unref();
    channel.onmessage = ({ data }: MessageEvent<{ id: string; question?: Question }>) => {
      const { id, question } = data;
      if (!question) return;
      answers.answer(question).then(
        (answer) => channel.postMessage({ id, json: JSON.stringify(answer) }),
        (error: unknown) => channel.postMessage({ id, error: String(error) }),
      );
    };
  }

  close(): void {
    this.#channel?.close();
  }
}
