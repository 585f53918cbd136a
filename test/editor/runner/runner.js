// A release build of VS Code takes no test arguments, so this extension runs the suite and writes down how it went.
const fs = require('node:fs');

exports.activate = () => {
  const { REGEXWRIGHT_SUITE: suite, REGEXWRIGHT_RESULTS: resultFile } = process.env;
  if (!suite) return;
  const results = [];
  require(suite)
    .run(undefined, undefined, (result) => results.push(result))
    .catch((error) => results.length > 0 || results.push({ title: 'the suite loads', error: error.stack }))
    .finally(() => {
      fs.writeFileSync(`${resultFile}.part`, JSON.stringify(results));
      fs.renameSync(`${resultFile}.part`, resultFile);
    });
};
