// All that programs and workflows could rely on in each release. The lists never change.

import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { readArguments } from '../../src/cli/arguments.js'
import { jsonOf } from '../../src/cli/print.js'
import { warning } from '../../src/platform/text/problem.js'
import { contents, folder, PROJECT, ROOT } from '../support/folder.js'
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

  test('--json has its keys', () => {
    const problems = [warning('a/b', 'A.', { file: 'a', line: 1, column: 1 })]
    const json = JSON.parse(
      jsonOf({ problems, files: ['a'], diff: 'a', notes: ['a'], url: 'a' }, ''),
    )
    expect(Object.keys(json)).toEqual(expect.arrayContaining(surface.jsonKeys))
    expect(Object.keys(json.messages[0])).toEqual(expect.arrayContaining(surface.messageKeys))
  })

  test('every message code is still given', () => {
    const source = Object.values(contents(path.join(ROOT, 'src'))).join()
    expect(surface.codes.filter((code) => !source.includes(`'${code}'`))).toEqual([])
  })
})
