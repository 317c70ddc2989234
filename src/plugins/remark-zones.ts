// `readme-assets/remark`: fills zones inside a pipeline.

import path from 'node:path'
import type { Root } from 'mdast'
import type { Processor } from 'unified'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'
import { markdown } from '../model/page/markdown/index.js'
import { joinZones, replaceZones, splitZones } from '../model/page/markdown/zone-tree.js'
import type { Markup } from '../model/page/markup.js'
import { markupOf } from '../model/page/markups.js'
import { mdx } from '../model/page/mdx.js'
import { findZones } from '../model/page/zones.js'
import { inRealFolder, localRequest, localWorkspace } from '../pipeline/open/local.js'
import { openManifest } from '../pipeline/open/project.js'
import { contextOf, scopeOf } from '../pipeline/open/scope.js'
import { sectionReader } from '../pipeline/open/sections.js'
import { droppedWarnings } from '../pipeline/render/dropped.js'
import { Renderer } from '../pipeline/render/renderer.js'
import { joinPath } from '../platform/text/paths.js'
import {
  collecting,
  isError,
  type Place,
  type Problem,
  sortedProblems,
  warning,
} from '../platform/text/problem.js'
import { findCheckout } from '../platform/workspace/checkout.js'
import { relativeTo } from '../platform/workspace/disk.js'
import { addMessages } from './messages.js'

export interface Options {
  /** The project root. Default: the file's `cwd`. */
  cwd?: string | undefined
  /** The manifest's path from the project root. Default: discovered, as the CLI does. */
  manifest?: string | undefined
}

/** Fills zones from the manifest. It writes no file and makes no request. */
export default function remarkReadmeAssets(
  this: Processor,
  options?: Options | null,
): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const problems: Problem[] = []
    const text = String(file).replace(/^\ufeff/, '')
    let name: string | undefined
    let firstZone: Place | undefined

    await collecting(problems, async () => {
      const checkout = findCheckout(path.resolve(file.cwd, options?.cwd ?? ''))
      name = file.path
        ? relativeTo(checkout.directory, inRealFolder(path.resolve(file.cwd, file.path)))
        : joinPath(checkout.root, 'README.md')
      const document = findZones(text, markupIn(tree, file), name)
      const { zones, locate } = document
      problems.push(...document.problems)
      if (!zones[0]) return
      firstZone = locate(zones[0].outer.start)

      const opened = await openManifest(
        localWorkspace(checkout),
        localRequest(checkout, options ?? {}, process.env),
      )
      const { manifest, lockFile } = opened
      const sectioned = sectionReader(manifest)(
        document,
        await scopeOf(opened, contextOf(document, name)),
      )
      const filled = new Renderer(manifest, lockFile.lock).fill(sectioned)
      problems.push(...manifest.problems, ...sectioned.problems, ...filled.problems)
      if (problems.some(isError) || filled.text === text) return
      problems.push(...droppedWarnings(sectioned, filled, lockFile.lock))

      // The pipeline's own parser makes the nodes, so that they suit the plugins after this one.
      const parse = (value: string): Root =>
        withoutPositions(this.parse({ value, path: file.path }) as Root)
      if (!takeZones(parse(filled.text), tree, parse)) {
        const message =
          'An earlier plugin has replaced a zone’s markers. Move readme-assets/remark before it.'
        problems.push(warning('zone/not-in-tree', message, firstZone))
      }
    })
    addMessages(file, name, sortedProblems(problems), firstZone)
  }
}

/** Replaces only the zones, so that whatever earlier plugins did to the rest of the tree stays. */
function takeZones(updated: Root, tree: Root, parse: (text: string) => Root): boolean {
  const zones = splitZones(updated)
  const isWhole = splitZones(tree).length === zones.length
  if (isWhole) replaceZones(tree, (old, index) => zones[index] ?? old)
  joinZones(tree, parse)
  return isWhole
}

/** They are in a text that the pipeline has never seen. */
function withoutPositions(tree: Root): Root {
  visit(tree, (node) => void delete node.position)
  return tree
}

/** MDX is often compiled from a string, or from a file named .md. */
function markupIn(tree: Root, file: VFile): Markup {
  let markup = markupOf(file.path)
  visit(tree, (node) => {
    if (!('value' in node) || !/assets\s+(?:start|end)/i.test(node.value)) return
    if (node.type === 'html') markup = markdown
    else if (/^mdx\w+Expression$/.test(node.type)) markup = mdx
  })
  return markup
}
