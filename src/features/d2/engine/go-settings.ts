// Node loads this into each thread of the engine's process, before D2's own code.
//
// D2 is a Go program, and spends a quarter of its time collecting garbage. Letting its heap triple
// between collections saves most of that, for about 20 MB. D2 has no option for it, so we set the
// variable on the `Go` class when D2 defines it. test/astro/upstream.test.ts checks that this works.

type GoClass = new () => { env: Record<string, string> };

let Go: GoClass | undefined;

// eslint-disable-next-line no-restricted-globals -- D2 keeps the class there, in a process of its own.
Object.defineProperty(globalThis, 'Go', {
  get: () => Go,
  set(Original: GoClass) {
    Go = class extends Original {
      override env = { GOGC: '200' };
    };
  },
});
