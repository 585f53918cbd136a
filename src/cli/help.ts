export const HELP = `Usage:
  regexwright check [PATH…] [--format text|json|sarif|github|gitlab] [--fix] [--fail-on LEVEL]
                    [--baseline FILE [--update-baseline]] [--since REVISION] [--hook] [--stdin-filename PATH]
  regexwright explain '/pattern/flags' [--format text|json]
  regexwright explain --dialect python|python-regex|go|java|php 'pattern'
  regexwright test '/pattern/flags' [TEXT…] [--all] [--call CALL] [--timeout MS] [--format text|json]
  regexwright edge-cases '/pattern/flags' [--name NAME] [--format text|json]
  regexwright suggest ['/pattern/flags'] [--match TEXT]… [--reject TEXT]… [--format text|json]
  regexwright compare '/old/flags' '/new/flags' [--format text|json]
  regexwright compare --dialect python 'old' 'new'
  regexwright diff [REVISION] [--format text|json|markdown] [-- PATH…]
  regexwright mcp
  regexwright lsp --stdio

check     Reports the problems of the regexes in files and folders (default: the current folder).
          --fix applies the fixes that keep behaviour.
          --fail-on is hint, information, warning (the default) or error.
          --fixes-from is the lowest level whose fixes JSON and SARIF list, or none.
          --baseline leaves out the findings in FILE, which --update-baseline writes.
          --since leaves out the findings that a git revision had.
          --hook passes over named files that are missing, or that a check of the folder would not read.
          --stdin-filename checks standard input as that file. With --fix it prints the fixed text.
explain   Shows the shape of the texts that a regex matches, with examples, its parts and its worst case.
          With --dialect, a pattern has no slashes, and its flags go at its start, as in '(?i)a+'.
          Python's may be a raw string, as in 'r"a+"' or 'rb"a+"'. PHP's may keep its delimiters.
          --call is how Python or Java runs it: search (the default), match or fullmatch.
          Each command that takes a regex takes these two options.
test      Shows the matches and captures in each TEXT, or in each line of standard input.
          --all finds every match, as the g flag does. --timeout is the limit for each text (default: 1000).
edge-cases
          Shows texts near the border of what a regex matches, the likeliest surprise first.
          --name is what the code calls the regex, such as EMAIL.
suggest   Shows the smallest edits after which a regex matches each --match text and no --reject text.
          Without a regex, it shows patterns for those texts, from tight to loose. It takes --name too.
compare   Shows texts that the new regex now also accepts, and those that it no longer accepts.
diff      Compares each regex that changed since a git revision (default: HEAD) with its old self.
          main... is where the current branch left main.
mcp       Serves agents over the Model Context Protocol, on standard input and output.
lsp       Runs the language server on standard input and output.

Exit status: 0; 1 for a finding at --fail-on or above; 2 for bad usage or an unreadable path.
For test: 0 if some text matches; 1 if none does; 3 if a text got no answer, as when time ran out.
For suggest: 0 if something fits, or all the texts hold already; 1 if nothing fits.
For compare: 0 if both accept the same texts; 1 if not; 2 if it cannot tell, or for bad usage.
`;
