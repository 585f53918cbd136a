// The TextMate grammars. A pattern in a string doubles its backslashes, so one description gives both spellings.
// Scope names are those of VS Code's own grammar for regex literals, which every theme colours.

function patternRules(isDoubled: boolean) {
  /** The Oniguruma pattern for one backslash of the regex. */
  const b = isDoubled ? '\\\\\\\\' : '\\\\';
  const escaped = isDoubled ? `${b}(?:\\\\.|[^\\\\])` : `${b}.`;
  const escapes = [
    { name: 'constant.other.character-class.regexp', match: `${b}(?:[dswDSWtrnvf]|[pP]\\{[\\w=]*\\})` },
    { name: 'constant.character.numeric.regexp', match: `${b}(?:u\\{\\h+\\}|u\\h{4}|x\\h{2}|c[A-Za-z]|0[0-7]{0,2})` },
    { name: 'constant.character.escape.backslash.regexp', match: escaped },
    ...(isDoubled ? [{ name: 'constant.character.escape.js', match: '\\\\(?:u\\{\\h+\\}|u\\h{4}|x\\h{2}|.)' }] : []),
  ];
  const member = `${escaped}|\\\\.|[^\\]\\\\]`;
  return {
    patterns: [
      { name: 'keyword.control.anchor.regexp', match: `${b}[bB]|\\^|\\$` },
      {
        name: 'keyword.other.back-reference.regexp',
        match: `${b}(?:[1-9]\\d*|k<([\\w$]+)>)`,
        captures: { 1: { name: 'variable.other.regexp' } },
      },
      ...escapes,
      {
        name: 'constant.other.character-class.set.regexp',
        match: `(\\[)(\\^)?((?>${member})*+)(\\])`,
        captures: {
          1: { name: 'punctuation.definition.character-class.regexp' },
          2: { name: 'keyword.operator.negation.regexp' },
          3: { patterns: escapes },
          4: { name: 'punctuation.definition.character-class.regexp' },
        },
      },
      { name: 'punctuation.definition.group.assertion.regexp', match: '\\(\\?<?[=!]' },
      {
        name: 'punctuation.definition.group.regexp',
        match: '\\((?:\\?(?:<([\\w$]+)>|[ims]*(?:-[ims]+)?:))?|\\)',
        captures: { 1: { name: 'variable.other.regexp' } },
      },
      { name: 'keyword.operator.quantifier.regexp', match: '(?:[?+*]|\\{\\d+(?:,\\d*)?\\})\\??' },
      { name: 'keyword.operator.or.regexp', match: '\\|' },
      { name: 'constant.other.character-class.regexp', match: '\\.' },
    ],
  };
}

const PLAIN = patternRules(false);
const DOUBLED = patternRules(true);

/** For code blocks in hovers, which hold `/pattern/flags`. */
export const literalGrammar = {
  scopeName: 'source.regexwright',
  patterns: [
    {
      name: 'string.regexp',
      match: '^(/)(.*)(/)(\\w*)$',
      captures: {
        1: { name: 'punctuation.definition.string.begin' },
        2: {
          patterns: [{ name: 'variable.other.readwrite', match: '(?<!\\\\)\\$\\{[^}]*\\}' }, { include: '#plain' }],
        },
        3: { name: 'punctuation.definition.string.end' },
        4: { name: 'keyword.other' },
      },
    },
  ],
  repository: { plain: PLAIN },
};

const DELIMITERS = {
  beginCaptures: { 0: { name: 'punctuation.definition.string.begin' } },
  endCaptures: { 0: { name: 'punctuation.definition.string.end' } },
};

/** The text is matched first and coloured as a capture, so that an unclosed class cannot run past the string's end. */
function quotedString(quote: string, kind: string) {
  return {
    name: `string.quoted.${kind} string.regexp`,
    match: `(${quote})((?>[^${quote}\\\\]|\\\\.)*+)(${quote})`,
    captures: {
      1: DELIMITERS.beginCaptures[0],
      2: { patterns: [{ include: '#doubled' }] },
      3: DELIMITERS.endCaptures[0],
    },
  };
}

function template(begin: string, rules: string) {
  return {
    ...DELIMITERS,
    name: 'string.template string.regexp',
    begin,
    end: '`',
    patterns: [
      { include: 'source.ts#template-substitution-element' },
      { match: '((?>[^`\\\\$]|\\\\.|\\$(?!\\{))++)', captures: { 1: { patterns: [{ include: rules }] } } },
    ],
  };
}

/** Injected into JavaScript and TypeScript: colours the strings in the first argument of `RegExp(…)`. */
export const constructorGrammar = {
  scopeName: 'regexwright.constructor',
  injectionSelector: 'L:source -comment -string -meta.regexwright -meta.parameters',
  patterns: [
    {
      name: 'meta.regexwright',
      begin: '(?<=\\bRegExp\\()(?![,)])',
      end: '(?=[,);}\\]])|^(?=\\s*(?:const|let|var|return|if|for|export|import)\\b)',
      patterns: [
        quotedString("'", 'single'),
        quotedString('"', 'double'),
        {
          begin: '\\b(String)(\\.)(raw)(?=`)',
          beginCaptures: { 1: { name: 'support.class.builtin' }, 3: { name: 'entity.name.function.tagged-template' } },
          end: '(?<=`)',
          patterns: [template('`', '#plain')],
        },
        template('`', '#doubled'),
        { include: 'source.ts#expression' },
      ],
    },
  ],
  repository: { plain: PLAIN, doubled: DOUBLED },
};
