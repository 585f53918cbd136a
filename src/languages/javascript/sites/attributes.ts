// `pattern` attributes of inputs. The browser compiles one as `^(?:…)$` with the v flag, and ignores it if that fails.
import ts from 'typescript';
import { impliedPiece, type Piece, textPiece } from '../../../site/pieces';
import { inFile, type Span } from '../../../text/span';
import { NOTATIONS } from '../notations';
import { JavaScriptSite } from '../javascript-site';
import { takesPattern } from '../markup/inputs';
import type { PatternAttribute } from '../markup/regions';
import type { Script } from '../script';
import { spanOf } from '../syntax';
import { AngularControlSite } from './angular-control-site';
import { foldString } from './folding';

export function implied(text: string, at: number, { file }: Script): Piece {
  return impliedPiece(text, { file, start: at, end: at }, NOTATIONS.raw);
}

function attributeSite(script: Script, span: Span, pieces: readonly Piece[], value: Span): JavaScriptSite {
  const pattern = [implied('^(?:', value.start, script), ...pieces, implied(')$', value.end, script)];
  return new JavaScriptSite(script, span, { pattern, flags: [implied('v', value.end, script)] });
}

/** Angular adds the anchors that are missing, with no group and no flags. */
export function anchoredByAngular(pieces: readonly Piece[], value: Span, script: Script): Piece[] {
  const texts = pieces.map((piece) => (piece.kind === 'text' ? piece.text : '_')).join('');
  return [
    implied(texts.startsWith('^') ? '' : '^', value.start, script),
    ...pieces,
    implied(texts.endsWith('$') ? '' : '$', value.end, script),
  ];
}

export function htmlPatternSite(
  { start, end, value, quote, angularControl }: PatternAttribute,
  script: Script,
): JavaScriptSite {
  const notation = quote === '"' ? 'attribute-double' : quote === "'" ? 'attribute-single' : 'attribute-bare';
  const piece = textPiece(script.text, inFile(script.file, value), NOTATIONS[notation]);
  if (!angularControl) return attributeSite(script, { start, end }, [piece], value);
  // Angular turns the browser's validation off.
  const pattern = anchoredByAngular([piece], value, script);
  return new AngularControlSite(
    script,
    { start, end },
    { pattern, flags: [implied('', value.end, script)] },
    angularControl,
  );
}

/** On `input`, and on `Input`, the usual name of a component that passes its props on. */
export function jsxPatternAttributes(script: Script): ts.JsxAttribute[] {
  return script.scopes
    .occurrencesOf('pattern')
    .map(({ parent }) => parent)
    .filter(ts.isJsxAttribute)
    .filter(({ parent }) => /^[iI]nput$/.test(parent.parent.tagName.getText()) && takesPattern(typeIn(parent, script)));
}

/** Empty where it is not given, or not known. */
function typeIn({ properties }: ts.JsxAttributes, script: Script): string {
  const given = properties.filter(ts.isJsxAttribute).find(({ name }) => name.getText() === 'type')?.initializer;
  const value = given && ts.isJsxExpression(given) ? given.expression : given;
  const type = value && foldString(value, script);
  return type?.holes.length === 0 ? type.text : '';
}

export function jsxPatternSites(script: Script): JavaScriptSite[] {
  return jsxPatternAttributes(script).flatMap((attribute) => {
    const { initializer } = attribute;
    if (!initializer) return [];
    const { start, end } = spanOf(initializer);
    const value = { start: start + 1, end: end - 1 };
    if (ts.isStringLiteral(initializer)) {
      const quote = script.text.charAt(start);
      return value.start < value.end
        ? [htmlPatternSite({ ...spanOf(attribute), name: 'pattern', value, quote }, script)]
        : [];
    }
    const folded =
      ts.isJsxExpression(initializer) && initializer.expression
        ? foldString(initializer.expression, script)
        : undefined;
    return folded
      ? [
          attributeSite(
            script,
            spanOf(attribute),
            folded.segments.map(({ piece }) => piece),
            value,
          ),
        ]
      : [];
  });
}
