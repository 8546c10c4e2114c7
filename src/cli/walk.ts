import { quote } from '../core/diagnostic.ts';
import { printable } from '../core/escape.ts';
import { treeFence } from '../features/tree/fence.ts';
import type { Tree } from '../features/tree/model.ts';
import { walk } from '../features/tree/walk.ts';
import { EXIT } from './command.ts';
import { defineCommand, onlyFile, UsageError } from './define-command.ts';
import { loadModel } from './input/models.ts';
import { readAnswers } from './walk/answers.ts';
import { createPage } from './walk/create-page.ts';
import { routesJson, routesText, stepJson, stepText } from './walk/print.ts';
import { prompt } from './walk/prompt.ts';

export default defineCommand({
  name: 'walk',
  help: `Usage: wayfinder walk FILE [options]

Asks a decision tree's questions in the terminal. FILE is a YAML file, a typed
data file, a Markdown page, or a model from the catalogue.

Options:
  --id ID          Which tree, where the file holds several
  --answers A,B    Answers to give, by key or label; asks for none
  --json           Print the outcome or the next question as JSON; asks for none
  --paths          List the routes to each outcome
  --limit N        The most routes to list for one outcome (default 20)
  --create TITLE   Write a new page in the folder that the result names

Exits with 0, with 1 for faults in the content, or with 2 for a wrong call.

Examples:
  wayfinder walk cache.tree.yaml
  wayfinder walk cache.tree.yaml --answers yes,no --json
  wayfinder walk src/content/docs/caching.md --id cache --paths
  wayfinder walk src/data/doc-tree.ts --create "Rotate a key"`,
  options: {
    id: { type: 'string' },
    answers: { type: 'string' },
    json: { type: 'boolean' },
    paths: { type: 'boolean' },
    limit: { type: 'string', default: '20' },
    create: { type: 'string' },
  },

  async run({ positionals, values: { id, answers, json, paths, limit, create } }) {
    const file = onlyFile(positionals);
    if (!/^[1-9]\d{0,5}$/.test(limit))
      throw new UsageError(`--limit takes a number from 1 to 999999, not ${quote(limit)}.`);
    if (paths && (answers ?? create) !== undefined)
      throw new UsageError('--paths goes with neither --answers nor --create.');
    if (create?.trim() === '') throw new UsageError('--create needs a title.');
    const tree = (await loadModel(file, id, [treeFence])) as Tree;

    if (paths) {
      console.log(
        json
          ? JSON.stringify(routesJson(tree, Number(limit)), null, 2)
          : routesText(tree, Number(limit)),
      );
      return EXIT.ok;
    }
    const asks = answers === undefined && !json;
    const position = asks ? await prompt(tree) : walk(tree, readAnswers(tree, answers ?? ''));
    const { node } = position;
    if (!json && (!asks || node.kind === 'result')) console.log(stepText(node));
    if (create !== undefined && node.kind === 'question') {
      throw new UsageError(
        `No page was written, as the question ${quote(node.id)} has no answer yet.`,
      );
    }
    const created =
      create !== undefined && node.kind === 'result'
        ? await createPage(node, create, file)
        : undefined;
    if (json) console.log(JSON.stringify({ ...stepJson(tree, position), created }, null, 2));
    else if (created) console.log(`\nWrote ${printable(created)}`);
    return EXIT.ok;
  },
});
