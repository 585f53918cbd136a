// Where the JavaScript is in an HTML, Vue, Svelte or Astro file.
import type { MarkupType, ScriptType } from '../../../site/file-types';
import type { LengthRange } from '../../../site/use-facts';
import { covers, type Span } from '../../../text/span';
import { bracedCode, withoutCode } from './braces';
import type { CodeRegion } from './code-region';
import { angularControlOf, takesPattern, valueOf } from './inputs';
import { type Attribute, type Markup, scanMarkup, type Tag } from './scan';
import { customBlocks, vueExpressions } from './vue';

export interface PatternAttribute extends Attribute {
  /** Where Angular validates the control, in place of the browser: the lengths that it lets through. */
  readonly angularControl?: LengthRange;
}

export interface MarkupFile extends Markup {
  /** In source order. */
  readonly regions: readonly CodeRegion[];
  readonly scriptType: ScriptType;
  readonly patternAttributes: readonly PatternAttribute[];
}

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:javascript|ecmascript|babel|jsx|typescript))$/i;
const IN_SCRIPT = /<\/script|<!--/i;
const SERVER_TEMPLATE = /\{\{|\{%|<[%?]|\$\{/;

export function readMarkup(text: string, fileType: MarkupType): MarkupFile {
  const frontMatter = fileType === 'astro' ? frontMatterOf(text) : undefined;
  const from = frontMatter?.end ?? 0;
  const braces = fileType === 'svelte' || fileType === 'astro' ? bracedCode(text, from, fileType) : [];
  const markup = scanMarkup(withoutCode(text, braces), from, fileType !== 'html');
  const ignored = fileType === 'vue' ? customBlocks(markup) : [];
  const counts = ({ start }: Span): boolean => !ignored.some((block) => covers(block, start));
  const tags = markup.tags.filter(counts);
  const isNamed = (tag: Tag, name: string): boolean =>
    (fileType === 'html' ? tag.name.toLowerCase() : tag.name) === name;

  const scripts = tags.filter(
    (tag) =>
      isNamed(tag, 'script') &&
      SCRIPT_TYPE.test(valueOf(tag, 'type', text)) &&
      /^(?:|[jt]sx?|typescript|babel)$/.test(valueOf(tag, 'lang', text)),
  );
  const dialects = scripts.map((tag) => valueOf(tag, 'lang', text) + valueOf(tag, 'type', text));
  const isTypeScript = fileType === 'astro' || dialects.some((dialect) => /^ts|typescript/.test(dialect));
  const regions = [
    ...(frontMatter ? [frontMatter] : []),
    ...scripts.flatMap(({ content, start }): CodeRegion[] =>
      content ? [{ ...content, kind: 'script', forbidden: IN_SCRIPT, opener: start }] : [],
    ),
    ...(fileType === 'vue' ? vueExpressions(text, markup).filter(counts) : []),
    ...braces.flatMap((span) => bracedExpression(text, span)),
  ];
  // In Svelte, braces in an attribute are an expression; elsewhere a server may fill a template in first.
  const isLiteral = ({ value }: Attribute): boolean =>
    !(fileType === 'svelte' ? /\{/ : SERVER_TEMPLATE).test(text.slice(value.start, value.end));
  const patternAttributes = tags
    .flatMap((tag) => {
      const angularControl = angularControlOf(tag, text);
      const isRun = angularControl ?? (isNamed(tag, 'input') && takesPattern(valueOf(tag, 'type', text)));
      return isRun ? tag.attributes.map((attribute) => ({ ...attribute, angularControl })) : [];
    })
    .filter(
      (each) =>
        each.name.toLowerCase() === 'pattern' &&
        isLiteral(each) &&
        (each.quote !== '' || text[each.value.start] !== '{'),
    );
  return {
    ...markup,
    regions: regions
      .sort((a, b) => a.start - b.start)
      .filter((region, index, all) => region.opener >= (all[index - 1]?.end ?? 0)),
    scriptType: isTypeScript ? (dialects.some((dialect) => dialect.startsWith('tsx')) ? 'tsx' : 'ts') : 'js',
    patternAttributes,
  };
}

function frontMatterOf(text: string): CodeRegion | undefined {
  const start = /^\s*---/.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const end = text.indexOf('\n---', start);
  return { start, end: end < 0 ? text.length : end + 1, kind: 'script', forbidden: /\n---/, opener: 0 };
}

/** Svelte's `{#each}` and `{#await}` are not JavaScript, and neither are tags in Astro's code. */
function bracedExpression(text: string, { start, end }: Span): CodeRegion[] {
  const code = text.slice(start + 1, end - 1);
  const keyword = /^\s*(?:#if|#key|:else if|@html|@const|@render|@attach)\s|^\.\.\./.exec(code)?.[0] ?? '';
  if (/^\s*[#:@]|^\s*\/\*[^]*\*\/\s*$|<\/[a-z>]|\s\/>/i.test(code.slice(keyword.length))) return [];
  const opener = text[start - 1] === '=' ? start - 1 : start;
  return [{ start: start + 1 + keyword.length, end: end - 1, kind: 'expression', forbidden: IN_SCRIPT, opener }];
}

/** Whether a server fills in part of a text, as in `{{ name }}`, `<%= name %>` or `<?php echo $name ?>`. */
export function hasServerPlaceholder(text: string): boolean {
  return /\{\{ [\w$][^{}\\]{0,200} \}\}|\{\{\w+[.|]\w|\{% \w|<%[=-] ?[\w$]|<\?(?:php|=) ?[\w$]/.test(text);
}

/** The file with all but its code blanked out, so that one parse sees every region at its own offset. */
export function codeOnly(text: string, regions: readonly CodeRegion[]): string {
  const blank = (start: number, end: number): string =>
    text.slice(start, end).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
  const parts: string[] = [];
  let done = 0;
  for (const { kind, opener, start, end } of regions) {
    const from = Math.max(done, opener);
    // A carriage return ends a line comment, and adds no line for those who count line feeds.
    const [opening, closing] = kind === 'script' ? [' ', '\r'] : ['(', ')'];
    // In `{code}` there is room for only one character on each side.
    if (from >= start - 1) parts.push(blank(done, start - 1), ';', text.slice(start, end), ';');
    else parts.push(blank(done, from), ';', blank(from + 1, start - 1), opening, text.slice(start, end), closing);
    done = end + 1;
  }
  return [...parts, blank(done, text.length)].join('').slice(0, text.length);
}
