import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import rehypeRaw from 'rehype-raw'
import { remark } from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import { visitParents } from 'unist-util-visit-parents'
import { countProven, runInProcess } from './copy.js'

const LEAST_IMPORTED = 0.95
const LEAST_UNCHANGED = 0.9

// Wider than init's own test, and written apart from it: all that is not plainly artwork.
const ARTWORK =
  /logo|banner|screenshot|icon|avatar|sponsors?\/|user-attachments|user-images|\.(?:jpe?g|gif)\b/i
const SERVICE = /shields\.io|badgen\.net|\/badge/i

const processor = remark()
  .use(remarkGfm)
  .use(remarkFrontmatter)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)

const plain = (url = '') =>
  decodeURI(encodeURI(url.trim()).replace(/%25(?=[0-7][\da-f])/gi, '%')).replace(/%2C/gi, ',')

const treeOf = (bytes, name) =>
  processor.runSync(processor.parse(new TextDecoder().decode(asHtml(bytes, name))))

/**
 * What a reader sees in one theme: each word, image and line break, with its link, block and
 * alignment.
 */
function read(tree, theme) {
  const page = { seen: [], badges: 0, inZones: 0, left: [] }
  const state = { inZone: false, inHeader: true, block: null }

  visitParents(tree, (node, parents) => {
    if (node.type === 'comment' && /^ assets (?:start|end)/.test(node.value)) {
      state.inZone = node.value.includes('start')
    }
    if (node.tagName === 'h2') state.inHeader = false
    const link = parents.findLast(({ tagName }) => tagName === 'a')?.properties.href
    const source = parents
      .at(-1)
      ?.children.find(
        ({ tagName, properties }) => tagName === 'source' && properties.media?.includes(theme),
      )
    const src = node.tagName === 'img' && String(source?.properties.srcSet ?? node.properties.src)
    const mode = /#gh-(\w+)-mode-only$/
    if ([src, link].some((url) => mode.test(url) && !url.includes(`gh-${theme}`))) return

    const items = src
      ? [`image ${plain(src.replace(mode, ''))}`]
      : node.tagName === 'br'
        ? ['break']
        : (node.type === 'text' && node.value.match(/\S+/g)) || []
    const block = parents.findLast(({ tagName }) => /^(?:p|div|h\d|li|t[dh])$/.test(tagName))
    if (items.length > 0 && block !== state.block) page.seen.push('row')
    if (items.length > 0) state.block = block
    const align = parents.findLast(({ properties }) => properties?.align)?.properties.align
    for (const item of items) {
      page.seen.push([item, plain(link?.replace(mode, '')), align].join(' '))
    }

    const isSmall = !(
      Number.parseInt(node.properties?.height, 10) > 40 ||
      Number.parseInt(node.properties?.width, 10) > 250
    )
    if (
      src &&
      state.inHeader &&
      (SERVICE.test(src) || (/^http/.test(src) && isSmall && !ARTWORK.test(src)))
    ) {
      page.badges++
      page.inZones += Number(state.inZone)
      if (!state.inZone) page.left.push(src)
    }
  })
  return page
}

/** rst goes through docutils first. Without blank lines, its page is one block of HTML to remark. */
function asHtml(bytes, name) {
  if (!name.endsWith('.rst')) return bytes
  const page = String(execFileSync('rst2html', ['--report=5'], { input: bytes }))
  return Buffer.from(page.slice(page.indexOf('<body>')).replace(/\n\s*\n/g, '\n'))
}

/** Whether each line is still there, in order. */
function keepsLines(before, after) {
  const rest = new TextDecoder().decode(after).split(/\r?\n/).values()
  const isAhead = (line) => {
    for (let next = rest.next(); !next.done; next = rest.next())
      if (next.value === line) return true
    return false
  }
  return new TextDecoder()
    .decode(before)
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .every(isAhead)
}

/** Markers have no lines of their own in a title or a table, so there they go inside one. */
const withoutMarkers = (bytes) => Buffer.from(String(bytes).replace(/<!-- assets .*?-->/g, ''))

/** After init a reader sees the same page, check passes, and nearly every badge is in a zone. */
export async function proveInit(readmes) {
  const total = { badges: 0, inZones: 0, inline: [] }
  const passed = await countProven(
    readmes,
    async (project, bytes, name) => {
      project.write(project.readme, bytes)
      await project.cli('init')
      await project.cli('check')
      const result = project.read(project.readme)
      const zone = /<!-- assets start -->(.*?)<!-- assets end/s.exec(String(result))?.[1] ?? ''
      const [badge] = /\[?!\[[^\]]*\]\([^\s)]+[^)]*\)(?:\]\([^\s)]+)?/.exec(zone) ?? []
      if (badge && String(bytes).includes(badge)) {
        const line =
          String(bytes)
            .split('\n')
            .find((each) => each.includes(badge)) ?? ''
        const unchanged = keepsLines(bytes, result)
        total.inline.push({
          isRow: !/^[#|]/.test(line),
          unchanged,
          kept: unchanged || keepsLines(bytes, withoutMarkers(result)),
        })
        if (!unchanged) console.log(`${name}: a line changed`)
      }
      const [oldPage, newPage] = [bytes, result].map((page) => treeOf(page, name))
      for (const theme of ['dark', 'light']) {
        const after = read(newPage, theme)
        assert.deepEqual(after.seen, read(oldPage, theme).seen)
        if (theme === 'dark') continue
        total.badges += after.badges
        total.inZones += after.inZones
        for (const src of after.left) console.log(`${name}: not imported: ${src}`)
      }
    },
    runInProcess,
  )
  const share = total.badges === 0 ? 1 : total.inZones / total.badges
  console.log(
    `init: ${passed} of ${readmes.length} unharmed; ${total.inZones} of ${total.badges} badges imported (${(share * 100).toFixed(1)}%)`,
  )
  const rows = total.inline.filter(({ isRow }) => isRow)
  const having = (key, list) => list.filter((each) => each[key]).length
  const figure = (key, list) => `${having(key, list)} of ${list.length}`
  console.log(
    `init: with inline Markdown badges, no line is lost in ${figure('kept', total.inline)}, and none gains a marker in ${figure('unchanged', total.inline)}; without titles and tables, in ${figure('unchanged', rows)}`,
  )
  const isEnough =
    share >= LEAST_IMPORTED && having('unchanged', rows) >= LEAST_UNCHANGED * rows.length
  // A share of a few made-up files says nothing.
  return passed === readmes.length && (isEnough || total.badges < 100)
}
