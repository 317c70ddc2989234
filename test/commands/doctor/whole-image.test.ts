// A fix that replaces a whole image, and brings a file.
import { expect, test } from 'vitest'
import { fixFindings } from '../../../src/commands/doctor/fix.js'
import { eachImage } from '../../../src/commands/doctor/rule.js'
import { PendingEdits } from '../../../src/commands/editor/pending-edits.js'
import { memoryWorkspace } from '../../support/memory.js'

const PICTURE =
  '<picture><source media="(prefers-color-scheme: light)" srcset="logo.svg" /><source media="(prefers-color-scheme: dark)" srcset="dark.svg" /><img alt="Logo" src="logo.svg" /></picture>'

const rule = {
  code: 'doctor/missing-alt',
  fixDescription: 'Adds a dark variant.',
  examine: eachImage(({ src, alt, urls }) => {
    const whole = { alt, srcLight: src, srcDark: 'dark.svg', baseTheme: 'light' }
    const files = [{ path: 'dark.svg', after: Buffer.from('<svg/>') }]
    return urls.length === 1
      ? { reason: 'It has no variant.', fix: { badge: { whole }, files } }
      : undefined
  }),
}

async function changesTo(text, name = 'README.md') {
  const pendingEdits = new PendingEdits(memoryWorkspace({ [name]: text }))
  await fixFindings(pendingEdits, { root: '', environment: {} }, { rules: [rule] })
  return Object.fromEntries(
    pendingEdits.changes.map(({ path, after }) => [path, Buffer.from(after).toString()]),
  )
}

test('the link and the words around the image stay', async () => {
  expect(await changesTo('A [![Logo](logo.svg)](a.md) b\n')).toEqual({
    'README.md': `A [${PICTURE}](a.md) b\n`,
    'dark.svg': '<svg/>',
  })
})

test.each([
  ['the image would lose its title', '![Logo](logo.svg "A title")\n'],
  ['the markup has no <picture>', '.. image:: logo.svg\n   :alt: Logo\n', 'README.rst'],
])('no file is brought where %s', async (_, text, name) => {
  expect(await changesTo(text, name)).toEqual({})
})
