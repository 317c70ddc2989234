// What a release draws depends on the manifest and the lock alone, and not on an earlier release.

import path from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, ROOT } from '../support/folder.js'
import { planFiles } from '../support/memory.js'

const projectOf = (release, name) =>
  filesIn(path.join(ROOT, `fixtures/release-${release}/projects`, name))

test.each([
  ['1.0.0', 'styles'],
  ['670a65b', 'presets-drawn'],
  ['d021c7f', 'lock'],
])('an update of release %s’s project %s draws what a first run would', async (release, name) => {
  const old = projectOf(release, name)
  const { files } = await planFiles(old, {}, {}, { isRefreshed: false })
  const withoutImages = Object.entries(old).filter(([file]) => !file.startsWith('.github/assets/'))
  const fresh = await planFiles(Object.fromEntries(withoutImages), {}, {}, { isRefreshed: false })
  // An SVG that differs only in its last newline is left as it is.
  const texts = (each) => Object.entries(each).map(([file, text]) => [file, String(text).trimEnd()])
  expect(Object.fromEntries(texts(files))).toEqual(Object.fromEntries(texts(fresh.files)))
  expect(JSON.parse(files['assets.lock.json']).version).toBe(3)
})

test('`palette: classic` keeps the images of release d021c7f, and so changes nothing', async () => {
  const old = projectOf('d021c7f', 'lock')
  const files = { ...old, 'assets.yml': `options: { palette: classic }\n${old['assets.yml']}` }
  expect(await planFiles(files, {}, {}, { isRefreshed: false })).toMatchObject({
    changes: [],
    problems: [],
  })
})
