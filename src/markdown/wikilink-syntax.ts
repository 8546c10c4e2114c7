import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Code, Extension, State, Tokenizer } from 'micromark-util-types';

// Parses `[[…]]` for unified into the nodes that Sätteri gives by itself.

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    wikilink: 'wikilink';
    wikilinkEmbed: 'wikilinkEmbed';
    wikilinkTarget: 'wikilinkTarget';
    wikilinkEnd: 'wikilinkEnd';
  }
}

const [BANG, OPEN, BACKSLASH, CLOSE, BACKTICK, PIPE] = [...'![\\]`|'].map((mark) =>
  mark.charCodeAt(0),
);

/** Micromark gives the end of the text as `null`, and line endings as codes below -2. */
const endsLine = (code: Code) => code === null || code < -2;

const tokenize: Tokenizer = function (effects, ok, nok) {
  let type: 'wikilink' | 'wikilinkEmbed' = 'wikilink';
  let part: 'wikilinkTarget' | 'chunkText' | undefined = 'wikilinkTarget';
  let previous: Code = null;
  let inCode = false;

  const take = (code: Code, next: State) => (effects.consume((previous = code)), next);
  const expect =
    (wanted: number | undefined, next: State): State =>
    (code) =>
      code === wanted ? take(code, next) : nok(code);
  const closing = { partial: true, tokenize: closingBrackets };

  const inside: State = (code) => {
    if (endsLine(code) || (code === OPEN && previous === OPEN && !inCode)) return nok(code);
    if (code === CLOSE && previous !== BACKSLASH && !inCode)
      return effects.check(closing, end, content)(code);
    return content(code);
  };
  const content: State = (code) => {
    // The label is handed back to the parser, for its inline Markdown.
    if (!part)
      effects.enter((part = 'chunkText'), type === 'wikilink' ? { contentType: 'text' } : {});
    if (code === BACKTICK) inCode = !inCode;
    const startsLabel = code === PIPE && part === 'wikilinkTarget';
    effects.consume((previous = code));
    if (startsLabel) part = void effects.exit('wikilinkTarget');
    return inside;
  };
  const end: State = (code) => {
    if (part) effects.exit(part);
    effects.enter('wikilinkEnd');
    return take(code, (second) => {
      effects.consume(second);
      effects.exit('wikilinkEnd');
      effects.exit(type);
      return ok;
    });
  };

  return (code) => {
    if (code === BANG) type = 'wikilinkEmbed';
    effects.enter(type);
    effects.enter('wikilinkTarget');
    const second = expect(OPEN, inside);
    return take(code, code === BANG ? expect(OPEN, second) : second);
  };
};

const closingBrackets: Tokenizer = (effects, ok, nok) => (first) => {
  effects.enter('wikilinkEnd');
  effects.consume(first);
  effects.exit('wikilinkEnd');
  return (second) => (second === CLOSE ? ok : nok)(second);
};

const construct = { name: 'wikilink', tokenize };

export const wikilinkSyntax: Extension = { text: { 33: construct, 91: construct } };

export const wikilinkFromMarkdown: FromMarkdownExtension = {
  enter: {
    wikilink(token) {
      this.enter({ type: 'link', url: '', children: [] }, token);
    },
    wikilinkEmbed(token) {
      this.enter({ type: 'image', url: '' }, token);
    },
  },
  exit: {
    wikilink(token) {
      this.exit(token);
    },
    wikilinkEmbed(token) {
      this.exit(token);
    },
  },
};
