import type { Position } from './diagnostic.ts';

/** Where an object literal of a data file stands, and each of its keys. */
export interface LiteralPosition extends Position {
  keys: Record<string, [line: number, column: number]>;
}

/** Names a global `WeakMap` from objects to positions, which transformed data files fill. */
export const LITERAL_POSITIONS = 'starlight-wayfinder.positions';

export function literalPosition(object: object): LiteralPosition | undefined {
  const globals = globalThis as Record<symbol, WeakMap<object, LiteralPosition> | undefined>;
  return globals[Symbol.for(LITERAL_POSITIONS)]?.get(object);
}
