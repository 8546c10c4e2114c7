/** One subcommand of `wayfinder`. It resolves to the exit status. */
export type Command = (args: string[]) => Promise<number>;

export const EXIT = { ok: 0, badContent: 1, wrongCall: 2 } as const;
