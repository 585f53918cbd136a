// What VS Code's Search does with a query and a replacement, modelled on V8 from how it behaves.

export const crossesLines = (query) => [...query.matchAll(/\\(.)/gs)].some(([, letter]) => 'nrW'.includes(letter));

/** As an open file is searched. */
export const searchRegex = ({ query, isCaseSensitive }, more = '') =>
  new RegExp(query, `u${isCaseSensitive ? '' : 'i'}${crossesLines(query) ? 'm' : ''}${more}`);

/** The text that takes the place of a match. Throws where Search would fill in a variable, or change a group's case. */
export function replacementOf(form, matched) {
  if (/\$\{[a-z]/i.test(`${form.replace} ${form.query}`)) throw new Error('This has a variable.');
  let hasGroups = false;
  const template = form.replace.replace(/\\.|\$(?:[1-9]\d{0,2}|.)/gs, (token) => {
    hasGroups ||= /^\$(?:[0`']|[1-9]\d?)$/.test(token);
    return { '\\\\': '\\', '\\n': '\n', '\\t': '\t', $0: '$&' }[token] ?? token;
  });
  if (!hasGroups) return template;
  const groups = searchRegex(form).exec(matched);
  for (const [, number] of template.matchAll(/\\[uUlL]\$(\d+)/g))
    if (groups[number]) throw new Error('This changes case.');
  return matched.replace(searchRegex(form), template);
}
