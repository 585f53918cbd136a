import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('exponential-backtracking', () => {
  const { flags } = ruleChecks('exponential-backtracking');
  flags(`/^«(?:\\w|\\d)+»$/`, { message: /\\w and \\d can match the same text/, fixed: `/^\\w+$/` });
  flags(`/<«(.|\\s)*?»>/`, { fixed: `/<([\\s\\S])*?>/` });
  flags(`/^«(?:[a-f]|[c-z])+»$/`, { fixed: `/^[a-z]+$/` });
  flags(`/^«(?:\\p{L}|\\w)+»$/u`, { fixed: `/^[\\p{L}\\w]+$/u` });
  flags(`/^«(?:[\\p{L}-]|[^\\s\\d])+»$/u`, { fixed: `/^[^\\s\\d]+$/u` });
  flags(`/^«(?:\\p{L}|[^\\w])+»$/u`, { fixed: `/^(?:\\p{L}|(?!\\p{L})[^\\w])+$/u` });
  flags(`/^(?:«(?:a|a)+»b)+$/`);
  flags(raw`/^"«(?:\\.|[^"])*»"$/`, {
    fixed: raw`/^"(?:\\.|[^"\\])*"$/`,
    title: /no longer matches all of "\\"\\\\\\""/,
  });
  flags(raw`s.match(/«(?:\s|\n)+»x/)`, { fixed: raw`s.match(/(?<!\s)\s+x/)` });
});
