import { answersOf, type Condition, type Conditions, type InputQuestion } from '../model.ts';
import type { Question, Values, When } from '../model.ts';
import { alternativesOf, conditionHolds } from '../when.ts';
import { candidatesFor } from './candidates.ts';
import { problemInTime } from './pattern.ts';

/** About the number of conditions that one selector's searches may test: a fraction of a second. */
const BUDGET = 2_000_000;

export interface Goal {
  /** Each of these must hold. */
  all?: (When | undefined)[];
  /** None of these may hold. */
  none?: (When | undefined)[];
  /** Whether each number must be one that a reader can type, as for an example in a message. */
  mustBeTyped?: boolean;
}

/** A question that matters to a goal, with the conditions that test it. */
interface Step {
  question: Question;
  conditions: Condition[];
  /** The last step whose question or answers depend on this one. */
  neededUntil: number;
}

/** Looks for answers that a reader can give, without listing every combination. */
export class Search {
  readonly #questions: Question[];
  readonly #typable = new Map<string, boolean>();
  #budget = BUDGET;

  constructor(questions: Question[]) {
    this.#questions = questions;
  }

  /** Once it is, finding nothing proves nothing. */
  get isCutShort(): boolean {
    return this.#budget < 0;
  }

  /** Answers that meet the goal, for only those questions that matter to it. */
  find({ all = [], none = [], mustBeTyped = false }: Goal): Values | undefined {
    if (this.isCutShort || none.includes(undefined)) return undefined;
    const forbidden = none.flatMap((when) => alternativesOf(when));
    // One alternative of each `when` has to hold, so every way to pick them is tried in turn.
    const pick = (picked: Conditions[]): Values | undefined => {
      if (picked.length === all.length) return this.#findFor(picked, forbidden, mustBeTyped);
      for (const conditions of alternativesOf(all[picked.length])) {
        const found = !this.isCutShort && pick([...picked, conditions]);
        if (found) return found;
      }
      return undefined;
    };
    return pick([]);
  }

  readonly #canType = (question: InputQuestion, value: string): boolean => {
    const key = `${question.id}=${value}`;
    if (!this.#typable.has(key) && !this.isCutShort) {
      const problem = problemInTime(question, value);
      if (problem === 'tooSlow') this.#budget = -1;
      this.#typable.set(key, !problem);
    }
    return this.#typable.get(key) ?? false;
  };

  #findFor(all: Conditions[], none: Conditions[], mustBeTyped: boolean): Values | undefined {
    const canType = mustBeTyped ? this.#canType : undefined;
    const required = all.flatMap((conditions) => Object.entries(conditions));
    const forbidden = none.map((when, n) => ({ n, when: new Map(Object.entries(when)) }));
    const steps = this.#stepsFor([...required, ...forbidden.flatMap(({ when }) => [...when])]);
    const values: Values = new Map();
    const deadEnds = new Set<string>();

    // `open` holds the forbidden conditions that the answers so far have not yet made false.
    const descend = (depth: number, open: typeof forbidden): boolean => {
      const step = steps[depth];
      if (!step) return true;
      const needed = steps.slice(0, depth).filter(({ neededUntil }) => neededUntil >= depth);
      const state = JSON.stringify([
        depth,
        open.map(({ n }) => n),
        needed.map(({ question }) => values.get(question.id)),
      ]);
      if (deadEnds.has(state)) return false;
      const { id } = step.question;
      const later = new Set(steps.slice(depth + 1).map(({ question }) => question.id));
      const size = answersOf(step.question).length + step.conditions.length + steps.length;
      this.#budget -= size;
      for (const value of candidatesFor(step.question, step.conditions, values, canType)) {
        this.#budget -= 10 + (open.length + required.length) * (1 + value.length);
        if (this.isCutShort) return false;
        if (required.some(([name, each]) => name === id && !conditionHolds(each, value))) continue;
        const stillOpen = open.filter(({ when }) => {
          const condition = when.get(id);
          return !condition || conditionHolds(condition, value);
        });
        const isDecided = ({ when }: (typeof open)[number]) =>
          when.has(id) && !when.keys().some((name) => later.has(name));
        values.set(id, value);
        if (!stillOpen.some(isDecided) && descend(depth + 1, stillOpen)) return true;
      }
      deadEnds.add(state);
      return false;
    };
    return descend(0, forbidden) ? values : undefined;
  }

  /** The questions that these conditions name, and those that decide what can be chosen there. */
  #stepsFor(entries: [string, Condition][]): Step[] {
    const tests = Map.groupBy(entries, ([id]) => id);
    const lastUser = new Map<string, Question>();
    for (const question of this.#questions.toReversed()) {
      if (!tests.has(question.id)) continue;
      const gates = [question, ...answersOf(question)].flatMap(({ when }) =>
        alternativesOf(when).flatMap((conditions) => Object.entries(conditions)),
      );
      this.#budget -= answersOf(question).length + gates.length;
      for (const gate of gates) {
        const [id] = gate;
        if (!tests.get(id)?.push(gate)) tests.set(id, [gate]);
        if (!lastUser.has(id)) lastUser.set(id, question);
      }
    }
    this.#budget -= entries.length;
    const questions = this.#questions.filter(({ id }) => tests.has(id));
    return questions.map((question) => ({
      question,
      conditions: (tests.get(question.id) ?? []).map(([, condition]) => condition),
      neededUntil: questions.indexOf(lastUser.get(question.id) as Question),
    }));
  }
}
