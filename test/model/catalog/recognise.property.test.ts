import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  isAlwaysDrawn,
  PRESET_NAMES,
  PRESETS,
  takesField,
} from '../../../src/model/catalog/catalog.js'
import { recognise } from '../../../src/model/catalog/recognise.js'
import { ZONE } from '../../support/folder.js'
import { fuzz } from '../../support/fuzz.js'
import { dom, elements } from '../../support/html.js'
import { planFiles } from '../../support/memory.js'

const NAMES = {
  maven: ['com.acme:widget'],
  npm: ['left-pad', '@acme/a.b'],
  workflow: ['ci.yml', 'my build.yaml'],
  go: ['github.com/a/b/v2'],
}

function namesFor(preset) {
  const { name, form } = PRESETS[preset]
  if (!name || name === 'license') return [undefined]
  if (preset === 'endpoint') return ['https://example.com/a.json?b=1&c']
  const suits = (each) => new RegExp(`^(?:${form?.pattern ?? '[^/]+'})$`).test(each)
  return NAMES[name] ?? [['acme/widget', 'widget_1'].find(suits)]
}

const entries = fc
  .constantFrom(...PRESET_NAMES.filter((name) => !isAlwaysDrawn(PRESETS[name])))
  .chain((preset) => {
    const row = PRESETS[preset]
    const maybe = (condition, ...values) => fc.constantFrom(undefined, ...(condition ? values : []))
    const words = fc.stringMatching(/^[a-zé_%/&+-]([a-z _/?#-]{0,6}[a-z_-])?$/)
    return maybe(row.native && row.shields, true).chain((native) =>
      fc.record({
        preset: fc.constant(preset),
        native: fc.constant(native),
        name: fc.constantFrom(...namesFor(preset)),
        branch: maybe(takesField(row, 'branch') && !native, 'main', 'release/1.x'),
        period: maybe(row.periods, ...Object.keys(row.periods ?? {}).slice(1)),
        message: preset === 'static' ? words : fc.constant(undefined),
        label:
          row.shields && !native ? fc.option(words, { nil: undefined }) : fc.constant(undefined),
        color: maybe(row.shields && !native, 'red', 'ff69b4'),
        logo: maybe(row.shields && !native, 'deno', row.logo),
        logoColor: maybe(row.shields && !native, 'red'),
        labelColor: maybe(row.shields && !native, 'white'),
        style: maybe(row.shields && !native, 'flat-square', 'for-the-badge'),
      }),
    )
  })

async function shown(entry) {
  const assets = [
    { ...entry, ...(entry.repo && { repository: entry.repo }), repo: undefined, from: undefined },
  ]
  const { files, messages } = await planFiles({
    'README.md': ZONE,
    'assets.yml': JSON.stringify({ repository: 'acme/widget', assets }),
  })
  expect(messages).toEqual([])
  const page = dom(files['README.md'])
  return [elements(page, 'img')[0].properties.src, elements(page, 'a')[0]?.properties.href]
}

test('recognising what a preset wrote gives that preset back', () =>
  fc.assert(
    fc.asyncProperty(entries, async (entry) => {
      const written = await shown(entry)
      const found = recognise(...written)
      expect(found?.preset, written[0]).toBe(entry.preset)
      expect(await shown(found)).toEqual(written)
    }),
    fuzz(120),
  ))
