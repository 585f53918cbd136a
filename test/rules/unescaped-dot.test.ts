import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('unescaped-dot', () => {
  const { flags, passes } = ruleChecks('unescaped-dot');
  flags(`/^api«.»example.com$/`, { fixed: raw`/^api\.example\.com$/`, message: /"apiXexample.com"/ });
  flags(raw`RegExp('^https://www«.»' + host)`, { fixed: raw`RegExp('^https://www\\.' + host)` });
  flags(raw`/^api«.»shop\.com$/`, { fixed: raw`/^api\.shop\.com$/` });
  passes(raw`/^a.b\.c$/, /^.+\.shop\.com$/, /^api.?shop\.com$/`);
  flags(`/«.»(png|jpe?g)$/i`);
  flags(raw`/\.min«.»js$/`);
  flags(raw`/^\d{1,3}«.»\d{1,3}.\d{1,3}.\d{1,3}$/`);
  flags(`/^127«.»0.0.1$/`);
  flags(raw`/^\d+(«.»\d+)?$/`);
  flags(raw`/^\w+@\w+«.»[a-z]{2,}$/`);
  passes(raw`/a.b/, /.*\.js$/, /\d{2}.\d{2}/, /foo.+com/, /well.come/, /e.mail/, /[.]com/, /\\./, /.js/, /^.{3}.css/`);
  for (const host of [
    'example«.»nl',
    'api«.»example.se',
    'example«.»xyz',
    'example«.»ch',
    'shop«.»example.(?:nl|be)',
    raw`my\.example«.»it`,
  ])
    flags(`/^${host}$/`);
  flags(raw`/^https:\/\/example«.»shop/`);
  flags(raw`/@example«.»email$/`);
  flags(`/^example«.»in$/.test(location.hostname)`);
  for (const name of [
    '«.»java',
    '«.»go',
    '«.»rs',
    '«.»rb',
    '«.»(kt|swift)',
    '.*«.»docx',
    'main«.»cpp',
    raw`\w+«.»xlsx?`,
  ])
    flags(`/${name}$/`);
  flags(`const isC = (file) => /«.»c$/.test(file)`);
  passes(
    `/^sign.in$/, /^user.name$/, /not.logged.in/, /^content.type$/, /^pt.br$/, /windows.nt/, /smart.tv/, /read.me$/`,
  );
  passes(
    raw`/.es$/, /.ly$/, /.s$/, /.ing$/, /^log.(in|out)$/.test(url), /^utf.8$/, /\d.em$/, /^api.key$/, /^x.request.id$/`,
  );
  flags(`/«.»test.tsx?$/`, { fixed: raw`/\.test\.tsx?$/` });
  flags(`/report«.»docx$/.test(fileName)`);
  passes(`/^page.url$/, /^max.ttl$/, /^size.mb$/, /^first.name$/.test(hostOptions.key)`);
  passes(`/^zh.cn$/i, /^de.de$/i, /^fr.fr$/i, /more.info/, /web.app/, /source.map/, /dead.lock/`);
  flags(`/^ya«.»ru$/.test(host)`);
  flags(`/access«.»log/.test(file)`);
  passes(`expect(url).toMatch(/example.com/)`);
  flags("rules = [{ test: /«.»(ts|tsx)?$/, loader: 'ts-loader' }];");
});
