import { quote } from '../../core/diagnostic.ts';
import { suggest } from '../../core/nearest.ts';
import type { Failure, SourceError } from './engine/job.ts';
import type { Inputs } from './inputs.ts';
import { D2_LIMITS } from './limits.ts';

/** The file that an error says is missing, by the engine's name for it. */
export function missingImport({ message }: SourceError): string | undefined {
  const quoted = /^failed to import (".*"): file does not exist$/.exec(message)?.[1];
  try {
    return quoted && (JSON.parse(quoted) as string);
  } catch {
    // Go has escapes that JSON lacks, for characters that no file's name should hold.
    return undefined;
  }
}

/** Says why there is no drawing. An import that could not be read has been reported already. */
export function reportFailure(failure: Failure, inputs: Inputs, timeout: number): void {
  const { at, report } = inputs;
  const { file, line } = inputs.entry.origin;
  const diagram = file === at.file && line > 1 ? 'This diagram' : `The diagram ${quote(file)}`;
  switch (failure.outcome) {
    case 'invalid':
      return reportErrors(
        failure.errors.filter((each) => !missingImport(each)),
        inputs,
      );
    case 'unknown-board': {
      const message = `${diagram} has no board ${quote(failure.target)}.`;
      return report.error(at, 'd2-board', message, suggest(failure.target, failure.boards));
    }
    case 'needs-animation': {
      const message = `The target ${quote(failure.target)} is several boards, which only an animation can show.`;
      const hint = 'Add animateInterval="1200", or name one board.';
      return report.error(at, 'd2-board', message, hint);
    }
    case 'unknown-layout': {
      const message = `D2 has no layout engine ${quote(failure.layout)} here.`;
      const hint = suggest(failure.layout, ['dagre', 'elk']);
      return report.error(inputs.find('layout-engine'), 'd2-syntax', message, hint);
    }
    case 'timeout': {
      const message = `${diagram} was stopped after ${timeout / 1000} s.`;
      const hint = 'Split it, try the other layout, or raise the option d2.timeout.';
      return report.error(at, 'd2-timeout', message, hint);
    }
    case 'crashed': {
      const message = `${diagram} could not be drawn: ${failure.message}`;
      const hint = 'Simplify it, or try the other layout. If you set d2.fonts, check those files.';
      return report.error(at, 'd2-failed', message, hint);
    }
  }
}

function reportErrors(errors: SourceError[], inputs: Inputs): void {
  const hint = 'Correct the D2 source: https://d2lang.com/tour/intro';
  for (const { file, line, column, message } of errors.slice(0, D2_LIMITS.errors)) {
    inputs.report.error(inputs.locate(file, line, column), 'd2-syntax', message, hint);
  }
  if (errors.length <= D2_LIMITS.errors) return;
  const message = `The diagram has ${errors.length} errors, of which ${D2_LIMITS.errors} are listed.`;
  inputs.report.error(inputs.at, 'd2-syntax', message, 'Check that this is D2 source.');
}
