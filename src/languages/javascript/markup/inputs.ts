// Which elements have a `pattern` that something runs.
import type { LengthRange } from '../../../site/use-facts';
import type { Tag } from './scan';

/** Not `month` and `week`: Firefox and Safari lack those, and show a text field that does have the pattern. */
const IGNORES_PATTERN =
  /^(?:number|range|date|time|datetime-local|color|checkbox|radio|file|hidden|submit|image|reset|button)$/i;
const ANGULAR_CONTROL = /^(?:\[\(?|bind(?:on)?-|data-)?(?:ng-?Model|formControl(?:Name)?)\)?\]?$/i;

/** Whether a browser runs the pattern of an input of this type. */
export function takesPattern(type: string): boolean {
  return !IGNORES_PATTERN.test(type);
}

/** Empty where the tag lacks the attribute. */
export function valueOf(tag: Tag, name: string, text: string): string {
  const value = tag.attributes.find((each) => each.name.toLowerCase() === name)?.value;
  return value ? text.slice(value.start, value.end).trim() : '';
}

/** The lengths that it lets through, for an element that Angular validates. That may be any, of any type. */
export function angularControlOf(tag: Tag, text: string): LengthRange | undefined {
  if (!tag.attributeNames.some((name) => ANGULAR_CONTROL.test(name))) return undefined;
  const limit = (name: string): number => Number.parseInt(valueOf(tag, name, text));
  return { min: limit('minlength') || 0, max: limit('maxlength') || Infinity };
}
