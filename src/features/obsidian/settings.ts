import { quote } from '../../core/diagnostic.ts';
import { suggest } from '../../core/nearest.ts';
import { parseFilter, type Filter } from './filter.ts';
import { OptionError, type ConvertOptions } from './options.ts';

const OBS = ['cptag', 'title', 'alias'] as const;
const PRESETS = {
  obs: OBS,
  std: [...OBS, 'rmtag', 'link', 'cmmt', 'strictref'],
  starlight: ['cptag', 'link', 'cmmt'],
} as const;
const SWITCHES = [
  ...PRESETS.std,
  ...(['synctag', 'synctlal', 'rmh1', 'pub', 'formatLink', 'starlight', 'dryRun'] as const),
];

/** The options, checked, with their presets applied and their lists parsed. */
export interface Settings extends Record<(typeof SWITCHES)[number], boolean> {
  filter: Filter | undefined;
  remapkey: Map<string, string>;
  /** The longest prefix comes first. */
  remapPathPrefix: [string, string][];
  formatAnchor: 'hugo' | 'markdownit';
  /** Whether some notes may stay private, and so must leave no trace. */
  selective: boolean;
}

export function toSettings(options: ConvertOptions): Settings {
  const preset = new Set<string>(
    (['obs', 'std', 'starlight'] as const).flatMap((name) => (options[name] ? PRESETS[name] : [])),
  );
  const switches = Object.fromEntries(
    SWITCHES.map((name) => [name, options[name] ?? preset.has(name)]),
  ) as Record<(typeof SWITCHES)[number], boolean>;
  checkCombination(options, switches.link);

  const { formatAnchor = 'hugo' } = options;
  checkChoice('formatAnchor', formatAnchor, ['hugo', 'markdownit']);
  checkChoice('urlEnding', options.urlEnding ?? '/', ['/', '.html', '']);
  checkChoice('math', options.math ?? 'typeset', ['typeset', 'source']);
  const filter = options.filter?.trim() ? parseFilter(options.filter) : undefined;
  const prefixes = parsePairs('remapPathPrefix', options.remapPathPrefix, '|', '>');
  return {
    ...switches,
    filter,
    remapkey: new Map(parsePairs('remapkey', options.remapkey, ',', ':')),
    remapPathPrefix: prefixes.sort(([a], [b]) => b.length - a.length),
    formatAnchor,
    selective: switches.pub || switches.starlight || filter !== undefined,
  };
}

function checkChoice(flag: string, value: string, choices: string[]): void {
  if (choices.includes(value)) return;
  throw new OptionError(`-${flag} cannot be ${quote(value)}. ${suggest(value, choices)}`);
}

function checkCombination(options: ConvertOptions, link: boolean): void {
  const refuse = (names: (keyof ConvertOptions)[], reason: string) => {
    const flag = names.find((name) => options[name]);
    if (flag) throw new OptionError(`-${flag} ${reason}`);
  };
  if (!options.src) throw new OptionError('-src is missing. Give the folder of the vault.');
  if (!options.dst) throw new OptionError('-dst is missing. Give the folder for the result.');
  if (!link) {
    const reason = 'works on converted links, and so needs -link.';
    refuse(['strictref', 'formatLink', 'remapPathPrefix', 'starlight'], reason);
  }
  if (options.math === 'source') {
    refuse(
      ['macros'],
      `does not reach the site's math plugin. Give the macros to that plugin, or set math to "typeset".`,
    );
  }
  if (options.starlight) {
    const reason = 'cannot go with -starlight, whose links are the real URLs of its pages.';
    refuse(['formatLink', 'remapPathPrefix', 'formatAnchor'], reason);
  } else
    refuse(
      [
        'base',
        'publicDir',
        'urlEnding',
        'properties',
        'linkProperties',
        'folderPages',
        'math',
        'macros',
      ],
      'describes a Starlight site, and so needs -starlight.',
    );
}

function parsePairs(
  flag: string,
  value: string | Record<string, string> | undefined,
  between: string,
  within: string,
): [string, string][] {
  if (typeof value !== 'string') return Object.entries(value ?? {});
  const pairs = value.split(between).filter((pair) => pair.trim() !== '');
  return pairs.map((pair) => {
    const [from = '', to, extra] = pair.split(within).map((side) => side.trim());
    if (to !== undefined && extra === undefined) return [from, to];
    const example = `old${within}new${between}other${within}`;
    throw new OptionError(`-${flag} has ${quote(pair)}, which is not a pair. Write "${example}".`);
  });
}
