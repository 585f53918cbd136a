/** Works out the answer for each node or file once, since the regexes of one function mostly ask the same. */
export function remembered<Given extends [unknown, ...unknown[]], Value>(
  work: (...given: Given) => Value,
): (...given: Given) => Value {
  const answers = new WeakMap<object, Value>();
  return (...given) => {
    const key = given[0] as object;
    if (!answers.has(key)) answers.set(key, work(...given));
    return answers.get(key) as Value;
  };
}
