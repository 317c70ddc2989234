// All that programs and workflows could rely on in each release. The lists never change.

import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { readArguments } from '../../src/cli/arguments.js'
import { contents, folder, PROJECT, ROOT, read } from '../support/folder.js'
import { cli } from '../support/process.js'
import { RELEASES } from '../support/releases.js'
import { ACTION, runAction } from '../support/runner.js'

describe.each(RELEASES)('$name', ({ surface }) => {
  test('every input has its default, and every output is set', async () => {
    const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [
      name,
      input.default ?? null,
    ])
    expect(Object.fromEntries(defaults)).toMatchObject(surface.inputs)
    const { outputs } = await runAction(
      undefined,
      { mode: 'check' },
      { workspace: folder(PROJECT) },
    )
    for (const names of [ACTION.outputs, outputs]) {
      expect(Object.keys(names)).toEqual(expect.arrayContaining(surface.outputs))
    }
  })

  test.each(Object.entries(surface.flags))('%s takes its flags', (command, own) => {
    for (const flag of [...surface.sharedFlags, ...own]) {
      expect([command, 'help', 'version']).toContain(readArguments([command, flag]).command)
    }
  })

  test('--json has its keys', async () => {
    const project = folder({
      ...PROJECT,
      'assets.yml': 'options: { outputBranch: badges }\nassets: [www.example.com/a.png]',
    })
    const json = JSON.parse((await cli(project, ['update', '--dry-run', '--json'])).stdout)
    expect(Object.keys(json)).toEqual(expect.arrayContaining(surface.jsonKeys))
    expect(Object.keys(json.messages[0])).toEqual(expect.arrayContaining(surface.messageKeys))
  })

  test('the library has its entries, exports and types', async () => {
    const { exports } = JSON.parse(read(ROOT, 'package.json'))
    expect(Object.keys(exports)).toEqual(expect.arrayContaining(surface.entries))
    const load = (entry) => import(path.join(ROOT, exports[entry].default))
    expect(Object.keys(await load('.'))).toEqual(expect.arrayContaining(surface.exports))
    expect((await load('./remark')).default).toBeTypeOf('function')
    expect(read(ROOT, exports['.'].types).match(/\w+/g)).toEqual(
      expect.arrayContaining(surface.types),
    )
  })

  test('every message code is still given', () => {
    const source = Object.values(contents(path.join(ROOT, 'src'))).join()
    expect(surface.codes.filter((code) => !source.includes(`'${code}'`))).toEqual([])
  })
})
