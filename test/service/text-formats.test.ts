// However a synopsis is styled, a Markdown renderer shows its very text.
import assert from 'node:assert/strict';
import { synopsisOf } from '../../src/regex/shape/synopsis';
import { MARKDOWN, MARKDOWN_IN_COLOUR } from '../../src/service/hover/text-formats';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

const ENTITIES = { '#39': "'", quot: '"', lt: '<', gt: '>', amp: '&', nbsp: ' ' };
const HOSTILE = [/\[a+\]\(command:evil\)\d?(x|y\d)/, /<img src=x>\w+<\/span>/, /\*\*\d+```\w+\*_(a|\d+)_/, /&lt;\d+\\/];

describe('a synopsis in Markdown', () => {
  for (const [name, format] of Object.entries({ 'with emphasis': MARKDOWN, 'in colour': MARKDOWN_IN_COLOUR }))
    it(`keeps its text ${name}`, async () => {
      const { marked } = await import('marked');
      for (const regex of [...HOSTILE.map(regexOf), ...realRegexes()]) {
        const { lead = [] } = synopsisOf({ regex, holes: [] }) ?? {};
        const shown = marked
          .parse(format.lines(lead))
          .replace(/<\/?(?:p|br|em|strong|code|span)\b[^>]*>/g, '')
          .replace(/&(#39|quot|lt|gt|amp|nbsp);/g, (_, entity) => ENTITIES[entity]);
        const written = lead.flatMap(({ phrase }) => phrase.map(({ text }) => text)).join('');
        assert.equal(shown.replace(/\s/g, ''), written.replace(/\s/g, ''), regex.source);
      }
    });
});
