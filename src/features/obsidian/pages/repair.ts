import type { z } from 'zod';
import { booleanOf } from '../front-matter/field.ts';

type Path = PropertyKey[];
type Parent = Record<PropertyKey, unknown>;

const MOST_REPAIRS = 100;

const read = (value: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (parent as Parent | undefined)?.[key], value);

/** What a value that has the wrong type may have been meant as. */
function readings(spelled: unknown): unknown[] {
  if (Array.isArray(spelled)) {
    return spelled.length > 0 && spelled.every((item) => typeof item === 'string')
      ? [spelled.join(', ')]
      : [];
  }
  if (typeof spelled !== 'string' || spelled.trim() === '') return [];
  // Only the ISO order is a date beyond doubt.
  const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)\S*)?$/.exec(spelled) ?? [];
  const date = day && new Date(`${day}T${time}Z`);
  return [spelled, Number(spelled), booleanOf({ spelled }), date].filter(
    (each) => each !== undefined,
  );
}

/** Retypes or removes whatever in a value `schema` rejects. Gives nothing if none is left. */
export function repair(schema: z.ZodType, value: unknown, spelled: unknown): unknown {
  const holder = { value: structuredClone(value) };
  const invalidPaths = () =>
    schema.safeParse(holder.value).error?.issues.map(({ path }) => ['value', ...path]) ?? [];

  for (let repairs = 0; repairs < MOST_REPAIRS && holder.value !== undefined; repairs++) {
    const [invalid] = invalidPaths();
    if (!invalid) return holder.value;
    // If a required field is missing, the object around it is removed.
    const path = read(holder, invalid) === undefined ? invalid.slice(0, -1) : invalid;
    const parent = read(holder, path.slice(0, -1)) as Parent;
    const key = path.at(-1) ?? 'value';
    const isRepaired = readings(read({ value: spelled }, path)).some((reading) => {
      parent[key] = reading;
      return !invalidPaths().some((each) => each.join() === path.join());
    });
    if (isRepaired) continue;
    if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else Reflect.deleteProperty(parent, key);
  }
  return undefined;
}
