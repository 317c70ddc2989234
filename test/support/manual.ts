import fs from 'node:fs'
import path from 'node:path'
import { remark } from 'remark'
import { visit } from 'unist-util-visit'
import { ROOT, read } from './folder.js'

export const DOCS = [
  'README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

export function codeBlocks(name, language) {
  const blocks = []
  visit(
    remark().parse(read(ROOT, name)),
    'code',
    (node) => void (node.lang === language && blocks.push(`${node.value}\n`)),
  )
  return blocks
}
