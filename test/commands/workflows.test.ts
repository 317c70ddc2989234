// What the commands conclude from a repository's workflows follows their data, and not their text.

import { describe, test } from 'vitest'
import { cli } from '../support/cli.js'
import { contents, folder, PROJECT, read } from '../support/folder.js'

const PACKAGE = { 'package.json': '{"private":true,"repository":"acme/widget"}' }
const withWorkflow = (file, text, files) =>
  folder({ ...PACKAGE, [`.github/workflows/${file}`]: text, ...files })
const workflow = (...steps) =>
  `on: push\njobs:\n  test:\n    steps:\n${steps.map((step) => `      ${step}\n`).join('')}`
const OURS = '- uses: acme/readme-assets@v1'

describe.concurrent('workflows', () => {
  test.for([
    ['# try: uses: acme/readme-assets@v1', true],
    [`- run: 'echo "uses: acme/readme-assets@v1"'`, true],
    [OURS, false],
    ['- { "uses" : "acme/readme-assets@v1" }', false],
  ])('beside the step %s, init writes its own: %s', async ([step, writes], { expect }) => {
    const cwd = withWorkflow('ci.yml', workflow('- run: make', step), { 'README.md': '# A\n' })
    const { stderr } = await cli(cwd, 'init')
    expect('.github/workflows/readme-assets.yml' in contents(cwd)).toBe(writes)
    expect(stderr.includes('there already')).toBe(!writes)
  })

  test.for([
    [[OURS, '  with:', '    mode: commit # was mode: check'], false],
    [[OURS, '  with: { mode: check }', OURS], false],
    [[OURS, '  with: { "mode": Check }'], true],
    [[`# ${OURS}`], true],
  ])(
    'beside %j, add coverage asks for a job that publishes: %s',
    async ([steps, asks], { expect }) => {
      const cwd = withWorkflow('ci.yml', workflow('- run: npm test', ...steps), {
        ...PROJECT,
        'lcov.info': 'SF:a\nDA:1,1\nend_of_record\n',
      })
      const { code, stdout } = await cli(cwd, ['add', 'coverage'])
      expect([code, stdout.includes('add coverage --ci')]).toEqual([0, asks])
    },
  )

  test('doctor finds a workflow by a name in quotes', async ({ expect }) => {
    const cwd = withWorkflow('a.yml', '"name": Build\non: push', {
      'README.md': '![Build](https://github.com/acme/widget/workflows/Build/badge.svg)\n',
    })
    expect((await cli(cwd, ['doctor', '--offline'])).stderr).not.toContain('missing-workflow')
  })

  test.for([
    ['stale.yml', 'on: { schedule: [{ cron: "0 0 * * *" }] }', false],
    ['node.yml', workflow('- run: npm test'), true],
  ])(
    'with %s alone, init proposes a build badge or none',
    async ([file, text, proposes], { expect }) => {
      const cwd = withWorkflow(file, text, { 'README.md': '# A\n' })
      await cli(cwd, 'init')
      expect(read(cwd).includes('Build status')).toBe(proposes)
    },
  )
})
