import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { test } from 'vitest'
import { openPage } from '../support/browser.js'
import { folder, read, writeFiles, ZONE } from '../support/folder.js'
import { RENDERERS } from '../support/html.js'
import { cli } from '../support/process.js'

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
