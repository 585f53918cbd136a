// Unicode's properties by their loose names, in which case, spaces, hyphens and underscores do not count.
import { MEMBER_NAMES } from '../../explain/properties';
import type { Property } from './grammar';

const KEYS: Readonly<Record<string, string>> = {
  gc: 'General_Category',
  generalcategory: 'General_Category',
  sc: 'Script',
  script: 'Script',
  scx: 'Script_Extensions',
  scriptextensions: 'Script_Extensions',
};

const loose = (name: string): string => name.replace(/[ _-]/g, '').toLowerCase();

/** By JavaScript's names. A script needs no `Script=`. Undefined for what JavaScript lacks, such as a block. */
export function unicodePropertyNamed(name: string): Property | undefined {
  const [first = '', value] = name.split(/[:=]/);
  if (value !== undefined) return withKey(Object.hasOwn(KEYS, loose(first)) ? KEYS[loose(first)] : undefined, value);
  const alone = (text: string): Property | undefined => {
    const key = spellingsOf(text).find(isProperty);
    return key === undefined ? withKey('Script', text) : { key, value: null };
  };
  // `IsL` is no category in every dialect, and `IDC` and `VS` are blocks in some.
  if (/^(?:idc|vs)$/.test(loose(name))) return undefined;
  return alone(name) ?? (/^is.{3}/i.test(name) ? alone(name.slice(2)) : undefined);
}

function withKey(key: string | undefined, text: string): Property | undefined {
  const value = key && spellingsOf(text).find((each) => isProperty(`${key}=${each}`));
  return key && value ? { key, value } : undefined;
}

function spellingsOf(name: string): string[] {
  const listed = MEMBER_NAMES.flatMap(([spellings]) => spellings.split(' ')).filter(
    (each) => loose(each) === loose(name),
  );
  const words = name.trim().split(/[ _-]|(?<=[a-z])(?=[A-Z])/);
  const titled = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join('_');
  return [...listed, name, titled];
}

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, 'u').unicode;
  } catch {
    return false;
  }
}
