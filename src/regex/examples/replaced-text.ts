// What `replace` makes of a short text, worked out on the step matcher.
import type { Regex } from '../regex';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';

const MAX_STEPS = 20_000;

/** Undefined past the budget, and for a replacement with more syntax than `$$`, `$&` and `$1` to `$9`. */
export function replaced(text: string, regex: Regex, replacement: string, isGlobal: boolean): string | undefined {
  const program = programOf(regex);
  if (!program || /\$[`'<]/.test(replacement)) return undefined;
  let result = '';
  let done = 0;
  for (let from = 0; from <= text.length;) {
    const found = match(program, text, { maxSteps: MAX_STEPS, from });
    if (found.kind === 'out-of-steps') return undefined;
    const captures = found.kind === 'match' ? found.captures : [];
    const [whole] = captures;
    if (!whole) break;
    result += text.slice(done, whole.start);
    result += replacement.replace(/\$[$&1-9]/g, (token) => {
      if (token === '$$') return '$';
      const group = token === '$&' ? 0 : Number(token.charAt(1));
      const span = captures[group];
      return group > regex.groups.length ? token : span ? text.slice(span.start, span.end) : '';
    });
    done = whole.end;
    if (!isGlobal) break;
    from =
      whole.end > whole.start
        ? whole.end
        : whole.end + (program.unicode && (text.codePointAt(whole.end) ?? 0) > 0xffff ? 2 : 1);
  }
  return result + text.slice(done);
}
