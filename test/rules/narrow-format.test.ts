import { ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('narrow-format', () => {
  const { flags, passes } = ruleChecks('narrow-format');

  flags(raw`/«^[\w.-]+@[\w.-]+\.[a-z]{2,4}$»/.test(s)`, {
    message:
      /an email address, but it rejects "alice\+news@example\.com" \(a plus in the name\) and rejects .*photography/,
    fixed: raw`/^[\w.+-]+@[\w.-]+\.[a-z]{2,}$/.test(s)`,
  });
  flags(raw`send(/«[\w.]+@[\w.-]+\.\w+»/.exec(text)[0])`, { message: /takes only "news@example\.com" of/ });
  flags(raw`/«^https?:\/\/[\w.]+(?:\/\S*)?$»/.test(s)`, { message: /a hyphen in the host/ });
  flags(raw`const [, major] = /«^v(\d)\.(\d)\.(\d)$»/.exec(tag)`, {
    fixed: raw`const [, major] = /^v(\d)\.(\d+)\.(\d+)$/.exec(tag)`,
  });
  flags(raw`const version = /«Python (\d\.\d)»/.exec(output)[1]`, {
    message: /takes only "Python \d\.1" of "Python \d\.10"/,
  });
  flags(raw`const sid = /«sid=(\w+);»/.exec(document.cookie)?.[1]`, {
    message: /the last cookie/,
    fixed: raw`const sid = /sid=(\w+)(?:;|$)/.exec(document.cookie)?.[1]`,
  });
  flags(raw`const sid = /«; sid=([^;]*)»/.exec(req.headers.cookie)?.[1]`, {
    message: /the first cookie/,
    fixed: 'const sid = /(?:^|; )sid=([^;]*)/.exec(req.headers.cookie)?.[1]',
  });
  flags(raw`/«^[\w.]+@\w+\.\w{2,3}$»/.test(s)`, { fixed: raw`/^[\w.+-]+@(?:[\w-]+\.)+\w{2,}$/.test(s)` });
  flags(raw`const xmlVersion = /«^\d\.\d$»/`, { message: /two digits after the dot/ });
  flags(raw`const SURNAME = /«^[A-Z][a-z]+$»/`, { message: /Müller/ });
  flags(raw`const HOST = /«^\w+(?:\.\w+)+$»/`, { message: /a host name/ });
  flags(raw`import re${'\n'}ok = re.fullmatch(r"«[a-z0-9.]+@[a-z0-9.-]+\.[a-z]+»", s)`, { language: 'py' });

  passes(raw`/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(s)`);
  passes(raw`/\w+@[\w.-]+\.\w+/.test(s)`);
  passes(raw`/^[a-z.]+@shop\.test$/.test(s)`);
  passes(raw`/^https:\/\/\w+\.shop\.test\//.test(s)`);
  passes(raw`/^@[\w.-]+@[\w.-]+\.\w+$/.test(s)`);
  passes(raw`/^\w+@[\w.]+\.\w+:\w+\/\w+$/.test(s)`);
  passes(raw`const version = /^HTTP\/(\d\.\d)/.exec(s)`);
  passes(raw`const version = /^%PDF-(\d\.\d)/.exec(s)`);
  passes(raw`const score = /^\d\.\d$/.exec(s)`);
  passes(raw`/^\d\.\d{3}\.\d{3}$/.test(s)`);
  passes(raw`/sid=(\w+);/.exec(setCookie)`);
  passes(raw`/sid=(\w+);/.exec(document.cookie + ';')`);
  passes(raw`const CONTENT_TYPE = /^application\/(.+\+)?json/`);
  passes(raw`/^([\w-]+)@(\d+\.\d+\.\d+)$/.exec(s)`);
  passes(raw`const CLASS = /^[A-Z][a-z]+$/`);
});
