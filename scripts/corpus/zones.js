import assert from 'node:assert/strict'
import { countProven } from './copy.js'

const MANIFEST =
  '- { alt: Probe, href: https://example.com, srcLight: light.svg, srcDark: dark.svg }\n'
const ZONE = /(<!-- assets start -->)(.*?)(<!-- assets end -->)/gs
// A byte-order mark and front matter have to stay first.
const TOP = /^(?:\xef\xbb\xbf)?(?:---\r?\n.*?\n---\r?\n)?/s

/**
 * With a zone at the top and at the end, no byte outside changes and a second run changes nothing.
 */
export async function proveZones(readmes) {
  const passed = await countProven(readmes, async (project, bytes) => {
    // In Latin-1 a character is a byte, so equal strings are equal bytes.
    const original = bytes.toString('latin1')
    const eol = /\r?\n/.exec(original)?.[0] ?? '\n'
    const zone = `<!-- assets start -->${eol}<!-- assets end -->${eol}`
    const before = `${original.replace(TOP, (top) => top + zone + eol)}${eol}${eol}${zone}`
    project.write('README.md', Buffer.from(before, 'latin1'))
    project.write('assets.yml', MANIFEST)

    await project.cli('update')
    const after = project.read('README.md').toString('latin1')
    assert.ok(
      after.replace(ZONE, '$1$3') === before.replace(ZONE, '$1$3'),
      'a byte outside the zones changed',
    )
    assert.equal(after.match(/alt="Probe"/g)?.length, 2, 'not exactly two zones were filled')
    assert.ok(!(await project.cli('update')).changed, 'the second run reported a change')
    assert.ok(
      project.read('README.md').toString('latin1') === after,
      'the second run changed the file',
    )
  })
  console.log(`zones: ${passed} of ${readmes.length} unharmed`)
  return passed === readmes.length
}
