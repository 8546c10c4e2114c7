import type { Position } from './diagnostic.ts';

/** Where an object literal of a data file stands, and each of its keys. */
export interface LiteralPosition extends Position {
  keys: Record<string, [line: number, column: number]>;
}

/** The key of the hidden property in which a transformed data file notes a literal's position. */
export const LITERAL_POSITION = 'starlight-wayfinder.position';

export const literalPosition = (object: object): LiteralPosition | undefined =>
  Object.getOwnPropertyDescriptor(object, Symbol.for(LITERAL_POSITION))?.value;
