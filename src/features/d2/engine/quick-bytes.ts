// Node loads this into each thread of the engine's process, before D2's own code. It spares D2 two
// slow ways of moving bytes.
import { isMainThread, Worker } from 'node:worker_threads';

if (isMainThread) {
  // D2 has its 22 MB of WebAssembly copied to its thread, and never reads its own again.
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message: { data?: { wasm?: Buffer<ArrayBuffer> } }) {
    const wasm = message.data?.wasm;
    post.call(this, message, wasm ? [wasm.buffer] : []);
  };
} else {
  // D2 turns each drawing into bytes with a callback for every character, which takes a twentieth of
  // its time. That is its only use of this function with a string.
  const from = Uint8Array.from.bind(Uint8Array) as (...parameters: unknown[]) => Uint8Array;
  Object.assign(Uint8Array, {
    from: (source: unknown, ...rest: unknown[]) =>
      typeof source === 'string' ? Buffer.from(source, 'latin1') : from(source, ...rest),
  });
}
