// The tools as an agent sees them. Their names and fields are released.
import * as z from 'zod';
import { CALLS, DIALECT_IDS } from '../../regex/flag-key';
import { LEVELS } from '../../rules/rule';

const MAX_TEXTS = 100;

const regex = z
  .string()
  .describe(
    'JavaScript and PHP: with slashes and flags, as in /^a+$/i. Python, Go and Java: the bare pattern with inline ' +
      'flags, as in (?i)^a+$. Give it as the engine sees it, without the escapes of a string literal.',
  );
const dialect = z.enum(DIALECT_IDS).default('javascript').describe("python-regex is Python's regex package.");
const call = z
  .enum(CALLS)
  .optional()
  .describe('Python and Java only: how the code runs it. In Java they are find (the default), lookingAt and matches.');
const name = z.string().max(200).optional().describe('What the code calls the regex, such as EMAIL.');
const texts = z.array(z.string()).max(MAX_TEXTS);

const strings = z.array(z.string()).readonly();
const backtracking = z.enum(['linear', 'polynomial', 'exponential', 'unknown']);
const sameness = z.enum(['same', 'different', 'unknown']);
const place = z.object({ line: z.number(), column: z.number() });
const listOf = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodReadonly<z.ZodArray<z.ZodObject<Shape>>> =>
  z.array(z.object(shape)).readonly();

export const INSTRUCTIONS =
  'Tools for the regexes of JavaScript, TypeScript, Python, Go, Java and PHP. After writing a regex, test it and ' +
  'read its edge_cases. After changing one, compare it with the old one. Before finishing, check the changed files.';

export const TOOLS = {
  explain: {
    title: 'Explain a regex',
    description:
      'Says in plain English what a regex matches, with examples, near misses, its groups and its worst-case time. ' +
      'Use it to understand a regex, or to see whether it can backtrack catastrophically (ReDoS).',
    inputSchema: z.strictObject({ regex, dialect, call }),
    outputSchema: z.object({ explanation: z.string() }),
  },
  test: {
    title: 'Test a regex on texts',
    description:
      'Runs a regex on texts, and gives the matches and captured groups of each. Use it instead of working out a ' +
      'match in your head. Each text has a time limit, so a slow regex is safe to try.',
    inputSchema: z.strictObject({
      regex,
      texts: texts.min(1),
      dialect,
      call,
      all: z.boolean().optional().describe('Find every match, as the g flag does.'),
    }),
    outputSchema: z.object({
      results: listOf({
        text: z.string(),
        outcome: z.enum(['match', 'no-match', 'timeout', 'unknown']).describe('The last two do not mean no match.'),
        matches: listOf({
          text: z.string(),
          start: z.number().describe('From 0, as the language counts: UTF-16 units, code points or bytes.'),
          end: z.number(),
          groups: listOf({
            number: z.number(),
            name: z.string().nullable(),
            text: z.string().nullable().describe('Null if the group took no part.'),
            start: z.number().nullable(),
            end: z.number().nullable(),
          }),
        }),
        truncated: z.literal(true).optional().describe('There are more matches than are listed.'),
        reason: z.string().optional(),
      }),
    }),
  },
  check: {
    title: 'Check regexes for problems',
    description:
      'Lints regexes for catastrophic backtracking (ReDoS), weak validation, likely typos and wrong use of results. ' +
      'Give exactly one of: paths, for code on disk; text with path, for code that is not saved; or regex, for one ' +
      'pattern. Prefer code, since many findings depend on how a regex is used. It changes no file.',
    inputSchema: z.strictObject({
      paths: z
        .array(z.string().min(1))
        .min(1)
        .optional()
        .describe("Files and folders, absolute or from the server's working folder."),
      text: z.string().optional().describe('The contents of a source file.'),
      path: z.string().optional().describe('Where text would be saved. Its ending gives the language.'),
      regex: regex.optional(),
      dialect,
      call,
    }),
    outputSchema: z.object({
      summary: z.string(),
      findings: listOf({
        rule: z.string(),
        severity: z.enum(LEVELS),
        message: z.string(),
        path: z.string().optional(),
        line: z.number().optional().describe('From 1, as is column.'),
        column: z.number().optional(),
        code: z.string().optional().describe('What the finding marks.'),
        fixes: listOf({
          title: z.string(),
          source: z.string().optional().describe('For a lone regex: the new pattern, with its flags.'),
          flags: z.string().optional(),
          keepsBehaviour: z.boolean().optional(),
          edits: listOf({
            path: z.string().optional(),
            range: z.object({ start: place, end: place }),
            text: z.string(),
          })
            .optional()
            .describe('For code: each replaces a range with its text, in the same file unless it has a path.'),
        }).optional(),
      }).describe('The most severe first.'),
      omitted: z.number().optional().describe('How many more findings there are. Check fewer files to see them.'),
      problems: strings.optional().describe('What could not be checked, and why.'),
    }),
  },
  edge_cases: {
    title: "List a regex's edge cases",
    description:
      'Gives up to ten realistic texts near the border of what a regex matches, the likeliest surprise first. ' +
      'Use it to find inputs that you did not think of, and judge whether each outcome is the one you want.',
    inputSchema: z.strictObject({ regex, dialect, call, name }),
    outputSchema: z.object({
      cases: listOf({
        text: z.string(),
        matches: z.boolean(),
        why: z.string(),
        part: z.string().optional().describe('The match, where it is only a part of the text.'),
      }),
    }),
  },
  suggest: {
    title: 'Fit a regex to examples',
    description:
      'Gives up to four small edits after which a regex matches every text of accepts and none of rejects, best ' +
      'first, each verified. Without a regex it writes patterns from the examples. Use it when a test fails.',
    inputSchema: z.strictObject({
      regex: regex.optional(),
      accepts: texts.default([]).describe('Texts in which it has to find a match.'),
      rejects: texts.default([]).describe('Texts in which it must find none.'),
      dialect,
      call,
      name,
    }),
    outputSchema: z.object({
      suggestions: listOf({
        source: z.string(),
        flags: z.string(),
        title: z.string(),
        alsoAccepts: strings,
        noLongerAccepts: strings,
      }),
      reason: z.string().optional().describe('Why there is none.'),
    }),
  },
  compare: {
    title: 'Compare two regexes',
    description:
      'Proves that two regexes accept the same texts, or gives texts that only one accepts. It also tells whether ' +
      'the captures or the worst-case time changed. Use it after editing or simplifying a regex.',
    inputSchema: z.strictObject({
      before: regex,
      after: z.string().describe('The new regex, written in the same way.'),
      dialect,
      call,
    }),
    outputSchema: z.object({
      accepts: sameness,
      summary: z.string(),
      alsoAccepts: strings,
      noLongerAccepts: strings,
      captures: sameness,
      backtracking: z.object({ before: backtracking, after: backtracking }),
      notes: strings,
    }),
  },
};

export type ToolName = keyof typeof TOOLS;
export type InputOf<Name extends ToolName> = z.output<(typeof TOOLS)[Name]['inputSchema']>;
export type OutputOf<Name extends ToolName> = z.output<(typeof TOOLS)[Name]['outputSchema']>;
