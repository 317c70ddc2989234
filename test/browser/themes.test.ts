import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { test } from 'vitest'
import { openPage } from '../support/browser.js'
import { cli } from '../support/cli.js'
import { folder, read, writeFiles, ZONE } from '../support/folder.js'
import { RENDERERS } from '../support/html.js'
import { planFiles } from '../support/memory.js'

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20"/>`
const inline = ZONE.replaceAll('\n', '')

test.for([
  ['light', 11],
  ['dark', 22],
])('every placement shows the %s image', async ([colorScheme, width], t) => {
  const project = folder({
    'assets.yml': '- {alt: A, href: /a, srcLight: "light, one.svg", srcDark: "dark, one.svg"}',
    'light, one.svg': svg(11),
    'dark, one.svg': svg(22),
    'README.md': `# Title ${inline}\n\n${ZONE}\n<p align="center">\n${ZONE}</p>\n\n- ${inline}\n\n> ${inline}\n\n| a |\n| - |\n| ${inline} |\n`,
  })
  await cli(project, 'update')
  const page = await openPage(t, { colorScheme })
  for (const render of Object.values(RENDERERS)) {
    writeFiles(project, { 'index.html': render(read(project)) })
    await page.goto(pathToFileURL(path.join(project, 'index.html')).href)
    const widths = await page.$$eval('a > picture > img', (images) =>
      images.map((image) => image.naturalWidth),
    )
    t.expect(widths).toEqual(Array(6).fill(width))
  }
})

test.for([
  ['ترخيص', 'مفتوح'],
  ['مجوز', 'متن‌باز'],
  ['लाइसेंस', 'मुक्त स्रोत'],
])('%s keeps its letters joined', async ([label, message], t) => {
  const page = await openPage(t)
  for (const style of ['flat', 'for-the-badge', 'social']) {
    const { files } = await planFiles({
      'README.md': ZONE,
      'assets.yml': JSON.stringify([{ id: 'a', badge: { label, message, style } }]),
    })
    await page.setContent(files['.github/assets/a-light.svg'])
    // Spaced-out letters would make a text wider than the same one left to itself.
    const texts = await page.$$eval('text', (all) =>
      all.map((text) => {
        const drawn = text.getBoundingClientRect()
        text.removeAttribute('textLength')
        const badge = text.ownerSVGElement.getBoundingClientRect()
        return {
          chunk: drawn.width / text.getBoundingClientRect().width,
          fits: drawn.left >= badge.left && drawn.right <= badge.right,
        }
      }),
    )
    t.expect(texts.length).toBeGreaterThan(1)
    t.expect(texts).toEqual(texts.map(() => ({ chunk: 1, fits: true })))
  }
})
