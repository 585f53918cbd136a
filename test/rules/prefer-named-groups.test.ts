import { ruleChecks } from '../support/rule-checks';

describe('prefer-named-groups', () => {
  const { flags, passes } = ruleChecks('prefer-named-groups');
  flags(`const [, left, right] = «/(x)(y)/».exec(s)`, {
    level: 'hint',
    fixed: `const { left, right } = /(?<left>x)(?<right>y)/.exec(s).groups`,
  });
  passes(`/(x)(y)/.exec(s)[1]; /(x)(y)/.test(s)`);
});
