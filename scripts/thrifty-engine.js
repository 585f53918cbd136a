// CI keeps every core busy, so the time that Node 20 spends optimizing is not free. With these flags the unit tests and
// Prettier take a fifth less, though ESLint takes more. Later versions lack the first, and have a cheaper tier.
if (process.versions.v8.startsWith('11.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=1500000 --no-turbo-inlining');
