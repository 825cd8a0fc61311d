import fc from 'fast-check';

fc.configureGlobal({ seed: 769, numRuns: 150 });
