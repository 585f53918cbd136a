// Stands in for browserslist's node.js, which reads the disk and the environment, runs shared configs and prints
// warnings. It is browserslist's own build for browsers, and the `supports` queries that are about scripts.
const unpack = require('caniuse-lite/dist/unpacker/feature');

const FEATURES = {
  es6: require('caniuse-lite/data/features/es6'),
  'es6-module': require('caniuse-lite/data/features/es6-module'),
  'es6-module-dynamic-import': require('caniuse-lite/data/features/es6-module-dynamic-import'),
  'js-regexp-lookbehind': require('caniuse-lite/data/features/js-regexp-lookbehind'),
};

module.exports = {
  ...require('browserslist/browser'),
  loadFeature(features, name) {
    features[name] ??= unpack(FEATURES[name]).stats;
  },
};
