// One run of the bundled CLI for each command. The cases run in process, beside their source's tests.

import { describe, test } from 'vitest'
import { cobertura, projectWith } from '../support/figures.js'
import { folder, PROJECT, ROOT, read } from '../support/folder.js'
import { bundledCli, CLI, git, NODE, run } from '../support/process.js'
import { badgeSvg, listen } from '../support/server.js'

const PASTED = {
  'package.json': '{"name":"widget","version":"1.0.0","repository":"acme/widget"}',
  'README.md':
    '# Widget\n\n![npm](https://img.shields.io/npm/v/widget)\n![Old](https://travis-ci.org/acme/widget.svg)\n',
}

describe.concurrent('the bundled CLI', () => {
  test('checks, updates and refuses, each with its exit status', async ({ expect }) => {
    const cwd = folder(PROJECT)
    expect(await bundledCli(cwd, 'check')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('+++ b/README.md'),
    })
    expect(await bundledCli(cwd, 'update')).toMatchObject({
      code: 0,
      stdout: 'Updated README.md\n',
    })
    expect(await bundledCli(cwd, 'updat')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean `update`?'),
    })
  })

  test('adopts a README, fixes it, adds a drawn badge and previews the result', async ({
    expect,
  }) => {
    const cwd = folder(PASTED)
    for (const command of [
      'init',
      'doctor --offline --fix',
      'init --themed',
      'add version',
      'preview',
      'check',
    ]) {
      expect(await bundledCli(cwd, command.split(' ')), command).toMatchObject({ code: 0 })
    }
    expect(read(cwd)).toMatch(/<picture>.*npm\/v\/widget.*version-dark\.svg/s)
    expect(read(cwd)).not.toContain('travis')
    expect(read(cwd, 'readme-assets-preview.html')).toContain('.markdown-body')
  })

  test('shows its progress where the process has a terminal', async (t) => {
    const url = await listen(t, (_, response) =>
      setTimeout(() => response.end(badgeSvg('a', 'b')), 700),
    )
    const cwd = folder({ 'README.md': `![A](${url}/ok)`, 'tty.cjs': 'process.stderr.isTTY = true' })
    const { stderr } = await run(
      NODE,
      ['--require', './tty.cjs', CLI, 'doctor', '--private-hosts'],
      { cwd },
    )
    t.expect(stderr).toContain('Checking 0 of 1 URLs')
  })

  test('knows its version', async ({ expect }) => {
    const { version } = JSON.parse(read(ROOT, 'package.json'))
    expect((await bundledCli(ROOT, '--version')).stdout).toBe(`${version}\n`)
  })

  test('takes no report where git cannot tell a committed one, and gives git’s reason', async (t) => {
    const cwd = projectWith('coverage', { 'coverage.xml': cobertura(5) })
    for (const command of [['init'], ['add', '.'], ['commit', '-m', 'a']]) await git(cwd, command)
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
    t.expect(await bundledCli(cwd, 'update', env)).toMatchObject({
      code: 2,
      stderr: t.expect.stringContaining('dubious ownership'),
    })
  })
})
