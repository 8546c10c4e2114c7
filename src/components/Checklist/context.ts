import type { Block, ChecklistItem, State } from '../../features/checklist/model.ts';
import type { WithLabels } from './labels.ts';

/** What the parts of one checklist share. */
export interface ListContext extends WithLabels {
  simple: boolean | undefined;
  stateOf: (item: ChecklistItem) => State;
  setState: (item: ChecklistItem, state: State) => void;
  /** A block's rendered HTML, which only the server has. */
  htmlOf: (block: Block) => string | undefined;
}
