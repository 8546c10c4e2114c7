import type { Condition, Conditions, Range, Values, When } from './model.ts';

export const isInRange = (value: number, { min = -Infinity, max = Infinity }: Range): boolean =>
  value >= min && value <= max;

/** A hidden or unanswered question has no values, so only a `not` holds for it. */
export function conditionHolds(condition: Condition | string, values: string[] = []): boolean {
  if (typeof condition === 'string') return values.includes(condition);
  if (Array.isArray(condition)) return condition.some((each) => conditionHolds(each, values));
  if ('not' in condition) return !conditionHolds(condition.not, values);
  if ('all' in condition) return condition.all.every((id) => values.includes(id));
  return values.some((value) => isInRange(Number(value), condition));
}

/** The ways in which a `when` can hold. Without a `when`, there is one way with no conditions. */
export const alternativesOf = (when: When = {}): Conditions[] => [when].flat();

/** What each alternative of a `when` still lacks, or nothing if the `when` holds. */
export function unmet(when: When | undefined, values: Values): Conditions[] | undefined {
  const lacking = alternativesOf(when).map((conditions) =>
    Object.entries(conditions).filter(([id, each]) => !conditionHolds(each, values.get(id))),
  );
  return lacking.every((entries) => entries[0]) ? lacking.map(Object.fromEntries) : undefined;
}

export const holds = (when: When | undefined, values: Values): boolean => !unmet(when, values);
