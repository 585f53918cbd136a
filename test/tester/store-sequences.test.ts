// Random sequences of what users do. The judge is a list of the text that each regex was last given.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { withGeneratedLines } from '../../src/tester/test-text';
import { seeded } from '../support/arbitraries';
import { Disk, uriOf, Window } from './store-window';

/** Regexes are told apart by a name, by the code around them, or by nothing but their pattern. */
const FORMS = {
  named: ({ key, pattern }) => `const R${key} = /${pattern}/;`,
  called: ({ key, pattern }) => `check${key}(/${pattern}/);`,
  twin: ({ key, pattern }) => `/${pattern}/.test(value${key});`,
  bare: ({ pattern }) => `use(/${pattern}/);`,
  comment: ({ key }) => `// ${key}`,
};

class Project {
  count = 0;
  clipboard = [];
  disk = new Disk({});
  window = new Window(this.disk);

  /** Unless `isWatched`, the tester sees a file again only after many edits. */
  constructor(isWatched) {
    this.isWatched = isWatched;
    this.files = [
      { folder: 'src', base: 'a.js', lines: ['bare', 'bare', 'bare', 'twin', 'twin'].map((form) => this.line(form)) },
      { folder: 'src', base: 'b.js', lines: ['named', 'called', 'bare'].map((form) => this.line(form)) },
    ];
    for (const file of this.files) this.write(file);
  }

  line(form) {
    const key = ++this.count;
    return { key, form, pattern: form === 'twin' ? 'same' : `p${key}` };
  }

  nameOf = ({ folder, base }) => `${folder}/${base}`;
  regexesIn = ({ lines }) => lines.filter(({ form }) => form !== 'comment');
  fileAt = (at) => this.files[at % this.files.length];

  write(file) {
    this.disk.sources.set(uriOf(this.nameOf(file)), file.lines.map((line) => FORMS[line.form](line)).join('\n'));
  }

  async changed(file) {
    this.write(file);
    if (!this.isWatched) return;
    await this.window.refresh();
    if (this.regexesIn(file).length > 0) await this.visit(file, 0);
  }

  async visit(file, at) {
    const regexes = this.regexesIn(file);
    const regex = regexes[at % regexes.length];
    if (!regex) return undefined;
    const text = await this.window.visit(this.nameOf(file), regexes.indexOf(regex));
    if (regex.given !== undefined && !regex.isPastKnowing) assert.equal(text, regex.given, FORMS[regex.form](regex));
    return regex;
  }

  steps = {
    visit: (file, at) => this.visit(file, at),
    give: async (file, at) => {
      const regex = await this.visit(file, at);
      if (regex) await this.window.give((regex.given = `text ${++this.count}`));
    },
    shelve: async () => {
      this.window.update(withGeneratedLines(this.window.state));
      await this.window.settle();
    },
    edit: (file, at) => {
      const line = file.lines[at % file.lines.length];
      // With its pattern and its neighbours changed unseen, nothing is left to know a bare one by.
      if (!line || (!this.isWatched && line.form === 'bare')) return undefined;
      line.pattern = `p${++this.count}`;
      line.isPastKnowing ||= !this.isWatched && line.hasTravelled;
      line.isEdited = true;
      return this.changed(file);
    },
    insert: (file, at, choice) => {
      const forms = Object.keys(FORMS);
      file.lines.splice(at % (file.lines.length + 1), 0, this.line(forms[choice % forms.length]));
      return this.changed(file);
    },
    cut: async (file, at, choice) => {
      for (const line of file.lines.splice(at % file.lines.length, 1)) this.clipboard.push({ line, file });
      await this.changed(file);
      if (!this.isWatched || choice % 2 === 0) await this.steps.paste(file, choice);
    },
    paste: (file, at) => {
      const { line, file: source } = this.clipboard.pop() ?? {};
      if (!line) return undefined;
      if (source !== file) this.travel(line);
      file.lines.splice(at % (file.lines.length + 1), 0, line);
      return this.changed(file);
    },
    renameFile: (file, _, choice) => this.rename([file], choice, { base: `file${++this.count}.js` }, this.nameOf),
    renameFolder: (_, __, choice) =>
      this.rename(this.files, choice, { folder: `folder${++this.count}` }, ({ folder }) => folder),
    reload: (_, at) => this.window.open(this.window.saved[at % this.window.saved.length]),
    reopen: () => this.window.open(),
  };

  /** To another file, with no word from the editor. */
  travel(line) {
    line.hasTravelled = true;
    line.isPastKnowing ||= !this.isWatched && line.isEdited;
  }

  async rename(files, choice, change, pathOf) {
    const from = pathOf(files[0]);
    for (const file of files) Object.assign(file, change);
    if (choice % 3 > 0) return this.window.rename(from, pathOf(files[0]));
    this.disk.move(from, pathOf(files[0]));
    for (const file of files) {
      for (const line of file.lines) this.travel(line);
      await this.changed(file);
    }
  }

  async check() {
    await this.window.open();
    while (this.clipboard.length > 0) await this.steps.paste(this.clipboard.at(-1).file, 0);
    for (const file of this.files)
      for (const [index, { given }] of this.regexesIn(file).entries()) {
        await this.visit(file, index);
        assert(given === undefined || this.disk.holds(given), `${given} is lost`);
      }
  }
}

describe("the tester's store, through random edits, moves, renames and reloads", () => {
  const names = [...Object.keys(new Project(true).steps), 'give', 'give', 'give', 'cut', 'edit'];
  const number = fc.nat(59);
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), number, number, number), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  for (const isWatched of [true, false])
    it(`gives each regex the text that it was last given, with the tester ${isWatched ? 'in view' : 'hidden'}`, () =>
      fc.assert(
        fc.asyncProperty(steps, async (taken) => {
          const project = new Project(isWatched);
          await project.window.open();
          for (const [name, file, at, choice] of taken) await project.steps[name](project.fileAt(file), at, choice);
          await project.check();
        }),
        seeded(60),
      ));
});
