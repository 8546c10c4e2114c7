import { quote } from '../core/diagnostic.ts';
import { printable } from '../core/escape.ts';
import { walkPage } from '../features/selector/page/walk.ts';
import { treeFence } from '../features/tree/fence.ts';
import type { Tree } from '../features/tree/model.ts';
import { walk } from '../features/tree/walk.ts';
import { defineCommand, EXIT, onlyFile, UsageError } from './command.ts';
import { DATA_KINDS } from './input/kinds.ts';
import { loadModel } from './input/models.ts';
import { printJson, printLines } from './terminal.ts';
import { readAnswers } from './walk/answers.ts';
import { createPage } from './walk/create-page.ts';
import { stepJson } from './walk/json.ts';
import { loadFollowingPage } from './walk/page.ts';
import { routesJson, routesText } from './walk/paths.ts';
import { introText, stepText } from './walk/print.ts';
import { prompt } from './walk/prompt.ts';

export default defineCommand({
  name: 'walk',
  help: `Usage: wayfinder walk FILE [options]

Asks a decision tree's questions in the terminal. FILE is a YAML or Mermaid
file, a typed data file, a Markdown page, or a model from the catalogue.
For a selector, it prints the results for --answers such as os=linux,gpu=cuda.
For a page that follows a selector, it prints the page as that reader sees it.

Options:
  --id ID          Which tree, if the file has several
  --answers A,B    Give these answers, by key, label or number, instead of asking
  --json           Print the outcome or the next question as JSON
  --paths          List the routes to each outcome
  --limit N        The most routes to list for one outcome (default 20)
  --create TITLE   Write a new page in the folder that the result names

Exits with 0, with 1 for errors in the content, or with 2 for wrong arguments.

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
      throw new UsageError('--paths cannot be used with --answers or --create.');
    if (create?.trim() === '') throw new UsageError('--create needs a title.');
    const following =
      id === undefined && !paths && create === undefined && (await loadFollowingPage(file));
    if (following) {
      printLines(walkPage(following.file, following.page, { answers, json }));
      return EXIT.ok;
    }
    const others = DATA_KINDS.filter((kind) => kind.walk);
    const model = await loadModel(file, id, [treeFence, ...others]);
    const kind = others.find(({ name }) => name === model.type);
    if (kind?.walk) {
      if (paths || create !== undefined)
        throw new UsageError(`--paths and --create are for a decision tree, not a ${kind.name}.`);
      printLines(await kind.walk(model, { answers, json: json ?? false }));
      return EXIT.ok;
    }
    const tree = model as Tree;

    if (paths) {
      if (json) printJson(routesJson(tree, Number(limit)));
      else console.log(routesText(tree, Number(limit)));
      return EXIT.ok;
    }
    const asks = answers === undefined && !json;
    const intro = json || answers?.trim() ? '' : introText(tree);
    if (intro) console.log(`${intro}\n`);
    const position = asks ? await prompt(tree) : walk(tree, readAnswers(tree, answers ?? ''));
    const { node } = position;
    if (!json && (!asks || node.kind === 'result')) console.log(stepText(tree, node));
    if (create !== undefined && node.kind === 'question') {
      throw new UsageError(
        `No page was written, as the question ${quote(node.id)} has no answer yet.`,
      );
    }
    const created =
      create !== undefined && node.kind === 'result'
        ? await createPage(node, create, file)
        : undefined;
    if (json) printJson({ ...stepJson(tree, position), created });
    else if (created) console.log(`\nWrote ${printable(created)}`);
    return EXIT.ok;
  },
});
