import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isError, quote, sortDiagnostics } from '../core/diagnostic.ts';
import { checkProject } from './check/project.ts';
import { defineCommand, EXIT, oneOf, UsageError } from './command.ts';
import { findRoot, fromHere } from './input/workspace.ts';
import { githubProblems, prettyProblems } from './problems.ts';
import { count, printJson } from './terminal.ts';

export default defineCommand({
  name: 'check',
  help: `Usage: wayfinder check [paths] [options]

Runs the build's checks on fences, data files and wikilinks, without building.
Without paths, it checks the site that contains the current folder.

Options:
  --format FORMAT  pretty (default), json or github
  --orphans        Also list the pages that no other page links to
  --strict         Fail on warnings too

Exits with 0, with 1 for errors in the content, or with 2 for wrong arguments.

Examples:
  wayfinder check
  wayfinder check src/content/docs/guides cache.tree.yaml
  wayfinder check --orphans
  wayfinder check --strict --format github`,
  options: {
    format: { type: 'string', default: 'pretty' },
    orphans: { type: 'boolean' },
    strict: { type: 'boolean' },
  },

  async run({ positionals, values }) {
    const format = oneOf('--format', values.format, ['pretty', 'json', 'github']);
    const missing = positionals.find((path) => !existsSync(path));
    if (missing !== undefined)
      throw new UsageError(`There is no file or folder ${quote(missing)}.`);

    const root = findRoot(positionals[0] ?? '.');
    const { files, diagnostics } = await checkProject(
      root,
      positionals.map((path) => resolve(path)),
      { orphans: values.orphans === true },
    );
    const problems = sortDiagnostics(fromHere(root, diagnostics));
    const errors = problems.filter(isError).length;
    const warnings = problems.length - errors;

    if (format === 'json') printJson({ files, errors, warnings, problems });
    else {
      const list =
        format === 'github' ? githubProblems(problems) : prettyProblems(problems, process.stdout);
      const summary = `Checked ${count(files, 'file')}: ${count(errors, 'error')}, ${count(warnings, 'warning')}.`;
      console.log(list ? `${list}\n\n${summary}` : summary);
    }
    return errors > 0 || (values.strict && warnings > 0) ? EXIT.badContent : EXIT.ok;
  },
});
