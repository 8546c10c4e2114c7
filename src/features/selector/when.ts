import type { Condition, Range, Values, When } from './model.ts';

export const isInRange = (value: number, { min = -Infinity, max = Infinity }: Range): boolean =>
  value >= min && value <= max;

/** What a condition looks for, whether or not it has a `not`. */
export const matchOf = (condition: Condition): string[] | Range =>
  'not' in condition ? condition.not : condition;

/** A hidden question has no values, so only a `not` holds for it. */
export function conditionHolds(condition: Condition, values: readonly string[] = []): boolean {
  const match = matchOf(condition);
  const isMatch = values.some((value) =>
    Array.isArray(match) ? match.includes(value) : isInRange(Number(value), match),
  );
  return isMatch === (match === condition);
}

/** The conditions of a `when` that do not hold, or nothing if the `when` holds. */
export function unmet(when: When | undefined, values: Values): When | undefined {
  const entries = Object.entries(when ?? {});
  const failed = entries.filter(([id, condition]) => !conditionHolds(condition, values.get(id)));
  return failed.length > 0 ? Object.fromEntries(failed) : undefined;
}

export const holds = (when: When | undefined, values: Values): boolean => !unmet(when, values);
