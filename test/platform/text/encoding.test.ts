import fc from 'fast-check'
import { describe, test } from 'vitest'
import { decode, encode } from '../../../src/platform/text/encoding.js'
import { cli } from '../../support/cli.js'
import { contents, folder, ZONE } from '../../support/folder.js'
import { fuzz } from '../../support/fuzz.js'
import { standIn } from '../../support/github.js'
import { planFiles } from '../../support/memory.js'
import { runAction } from '../../support/runner.js'

const ENCODINGS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
}

const ENDINGS = {
  LF: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  mixed: (text) =>
    text
      .split('\n')
      .reduce((all, line, index) => all + ['\r\n', '\n', '\r\n', '\r'][index % 4] + line),
}

const FORMS = Object.keys(ENCODINGS).flatMap((encoding) =>
  Object.keys(ENDINGS).map((ending) => [encoding, ending]),
)

const README = `# Café’s\n${ZONE}Price: 5 €\nEnd\n`
const INPUTS = {
  'assets.yml': `# Café\nassets:\n  - alt: >-\n      Zoë’s \${a} \${b} \${c}\n      \${d} \${e} \${package.name}\n    src: a.svg\nvalues:\n  a: {file: a.json, path: v}\n  b: {file: b.yml, path: v}\n  c: {file: c.toml, path: t.v}\n  d: {file: d.info, format: lcov}\n  e: {file: e.xml, format: junit}\n`,
  'a.svg': '<svg/>',
  'a.json': '{\n"v": "é1"\n}\n',
  'b.yml': 'u: 1\nv: é2\n',
  'c.toml': '[t]\nv = "€3"\n',
  'd.info': 'SF:é\nDA:1,1\nDA:2,0\nend_of_record\n',
  'e.xml': '<?xml version="1.0"?>\n<testsuite>\n<testcase name="é"/>\n</testsuite>\n',
  'package.json': '{\n"name": "é4"\n}\n',
}
const ALT = 'Zoë’s é1 é2 €3 50 1 passed é4'

describe.concurrent('files as people save them', () => {
  test.for(FORMS)(
    'inputs in %s with %s give the clean result, through update and check',
    async ([encoding, ending], { expect }) => {
      const saved = Object.entries(INPUTS).map(([name, text]) => [
        name,
        ENCODINGS[encoding](ENDINGS[ending](text)),
      ])
      const project = folder({ ...Object.fromEntries(saved), 'README.md': README })
      expect(await cli(project, 'update')).toMatchObject({ code: 0, stderr: '' })
      const { files } = await planFiles({ ...INPUTS, 'README.md': README })
      expect(files['README.md']).toContain(`alt="${ALT}"`)
      for (const name of ['README.md', 'assets.lock.json']) {
        expect(contents(project)[name]).toBe(Buffer.from(files[name]).toString('latin1'))
      }
      expect((await cli(project, 'check')).code).toBe(0)
    },
  )

  test.for(FORMS)(
    'a README in %s with %s keeps its encoding and its bytes',
    async ([encoding, ending], { expect }) => {
      const text = ENDINGS[ending](README)
      const [, head, eol, tail] = /^(.*start -->)(\r\n|\r|\n)(.*)$/s.exec(text)
      const body = ['', '', '<p>', '  <img alt="é 漢 🎉" src="a.svg" />', '</p>', '', ''].join(eol)

      const project = folder({
        'README.md': ENCODINGS[encoding](text),
        'assets.yml': '- {alt: é 漢 🎉, src: a.svg}',
      })
      expect(await cli(project, 'check')).toMatchObject({
        code: 1,
        stdout: expect.stringContaining(' Price: 5 €\n'),
      })
      await cli(project, 'update')
      expect(contents(project)['README.md']).toBe(
        ENCODINGS[encoding](head + body + tail).toString('latin1'),
      )
      expect((await cli(project, 'check')).code).toBe(0)
    },
  )

  test.for(Object.keys(ENCODINGS))(
    'a README in %s is committed as update writes it',
    async (encoding, t) => {
      const files = {
        'README.md': ENCODINGS[encoding](ENDINGS.mixed(README)),
        'assets.yml': '- {alt: é 漢, src: /a.svg}',
        'a.svg': '<svg/>',
      }
      const github = await standIn(t, files)
      await runAction(github, {}, { workspace: folder() })
      t.expect(await github.repo.bytes()).toEqual((await planFiles(files)).bytes['README.md'])
    },
  )

  const REFUSED = {
    'Windows-1250': (text) => Buffer.from(text.replace(/[^\0-\x7f]/g, '\xf8'), 'latin1'),
    'two encodings at once': (text) => Buffer.concat([Buffer.from(text), Buffer.from([0xe9])]),
    'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
    'cut-off UTF-16': (text) => ENCODINGS['UTF-16LE'](text).subarray(0, -1),
    'UTF-32': (text) =>
      Buffer.from(Uint32Array.from(`\ufeff${text}`, (each) => each.codePointAt(0)).buffer),
  }
  const FILES = ['README.md', 'assets.yml', 'a.json', 'd.info', 'package.json']

  test.for(Object.keys(REFUSED).flatMap((encoding) => FILES.map((name) => [name, encoding])))(
    '%s in %s is refused by name, and nothing is written',
    async ([name, encoding], { expect }) => {
      const files = { ...INPUTS, 'README.md': README }
      const project = folder({ ...files, [name]: REFUSED[encoding](files[name]) })
      const before = contents(project)
      const { code, stderr } = await cli(project, 'update')
      expect(code).toBe(2)
      expect(stderr).toMatch(new RegExp(`${name}.*save it as UTF-8`))
      expect(contents(project)).toEqual(before)
    },
  )

  test('the refusal gives the line of the first byte that cannot be read', async ({ expect }) => {
    const manifest = Buffer.from('assets:\n  - { alt: P\xf8eklad, src: a }', 'latin1')
    expect((await planFiles({ 'README.md': ZONE, 'assets.yml': manifest })).problems).toMatchObject(
      [{ file: 'assets.yml', line: 2, code: 'file/encoding' }],
    )
  })

  test('any text encodes back to the bytes that it came from', ({ expect }) => {
    const saved = fc.constantFrom(Buffer.from, ...Object.values(ENCODINGS))
    fc.assert(
      fc.property(saved, fc.string({ unit: 'binary' }), (save, typed) => {
        const bytes = save(`# ${typed}`)
        const { text, encoding } = decode(bytes)
        expect([...encode(text, encoding)]).toEqual([...bytes])
      }),
      fuzz(200),
    )
  })
})
