import assert from 'node:assert/strict';
import manifest from '../../package.json';
import { HOST_LANGUAGES } from '../../src/regex/flag-key';
import { dialectOf, fileTypeOfDocument } from '../../src/site/file-types';

for (const id of new Set(Object.values(HOST_LANGUAGES)))
  describe(`the language ${id}`, () => {
    it('has a file type', () => {
      const fileType = fileTypeOfDocument(id, 'untitled:1');
      assert.equal(fileType && dialectOf(fileType), id);
    });

    it('activates the extension', () => assert.ok(manifest.activationEvents.includes(`onLanguage:${id}`)));

    it('has the context menu', () => {
      const byLanguage = manifest.contributes.menus['editor/context'].filter(
        ({ when }) => when !== 'editorHasSelection',
      );
      for (const { command, when } of byLanguage)
        assert.match(id, new RegExp(/editorLangId =~ \/(.+?)\//.exec(when)?.[1] ?? '^$'), command);
    });
  });
