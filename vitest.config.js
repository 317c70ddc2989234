import { defineConfig } from 'vitest/config'

// Each of these is a folder of test/. `npm test` runs `bundle`. The others need a browser, Debian's
// packages, the registry or minutes, and .ci/run runs them all.
const FOLDERS = ['bundle', 'browser', 'limits', 'peers', 'sweep', 'install']

// Whole runs in this process, against real git repositories and servers on loopback.
const SCENARIOS = 'test/**/*.scenario.test.ts'
// Seeded property tests.
const PROPERTIES = 'test/**/*.property.test.ts'

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include: [include], exclude },
})

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    globalSetup: 'test/support/scratch.ts',
    setupFiles: 'test/support/in-process.ts',
    maxWorkers: '100%',
    maxConcurrency: 4,
    // No test changes a module, so files can share what they have imported.
    isolate: false,
    projects: [
      project('unit', 'test/**/*.test.ts', [
        SCENARIOS,
        PROPERTIES,
        ...FOLDERS.map((name) => `test/${name}/**`),
      ]),
      project('properties', PROPERTIES),
      project('scenarios', SCENARIOS),
      ...FOLDERS.map((name) => project(name, `test/${name}/*.test.ts`)),
    ],
  },
})
