// The stretches of a document that another tool writes.

import { lineEnd, lineStart } from '../../platform/text/lines.js'
import type { Span } from '../../platform/text/splice.js'
import { usesTool, type Workflow } from '../repository/workflow.js'
import type { Page } from './page.js'

interface Tool {
  name: string
  start: RegExp
  end: RegExp
  /**
   * It writes its block only while a workflow runs this tool. Without it, it is taken to be at work.
   */
  workflow?: RegExp
}

// Comments that only mark a place, such as usethis's `badges: start`, are not listed: those blocks
// are imported.
const TOOLS: Tool[] = [
  {
    name: 'all-contributors',
    start: /^ALL-CONTRIBUTORS-\w+:START/i,
    end: /^ALL-CONTRIBUTORS-\w+:END/i,
  },
  {
    name: 'add-badges',
    start: /^\[START BADGES\]/i,
    end: /^\[END BADGES\]/i,
    workflow: /add-badges/,
  },
  { name: 'release-please', start: /^x-release-please-start/, end: /^x-release-please-end/ },
  { name: 'cargo-rdme', start: /^cargo-rdme start/, end: /^cargo-rdme end/ },
  { name: 'cargo-sync-readme', start: /^cargo-sync-readme start/, end: /^cargo-sync-readme end/ },
  { name: 'cargo-sync-rdme', start: /^cargo-sync-rdme \S+ \[\[/, end: /^cargo-sync-rdme \]\]/ },
  { name: 'cog', start: /^\[\[\[cog/, end: /^\[\[\[end\]\]\]/ },
  { name: 'automd', start: /^automd:/, end: /^\/automd/ },
  {
    name: 'markdown-magic',
    start: /AUTO-GENERATED-CONTENT:START|^(?:docs|doc-gen) /i,
    end: /AUTO-GENERATED-CONTENT:END|^(?:\/docs|end-doc-gen)/i,
  },
  {
    name: 'a workflow',
    start: /^START_SECTION:|^readme: .*-start$|^Pytest Coverage Comment:Begin/i,
    end: /^END_SECTION:|^readme: .*-end$|^Pytest Coverage Comment:End/i,
  },
  {
    name: 'another tool',
    start: /^(?=.*\b(?:start|begin))(?=.*(?:generated|do not (?:edit|remove|modify)))/is,
    end: /\b(?:end|stop)\b|^END_/i,
  },
]

export interface ForeignBlock extends Span {
  tool: string
}

/** The stretches that another tool still writes. */
export function foreignBlocks({ text, comments }: Page, workflows: Workflow[]): ForeignBlock[] {
  const tools = TOOLS.filter(
    ({ workflow }) => !workflow || workflows.some((each) => usesTool(each, workflow)),
  )
  const found: ForeignBlock[] = []
  const open = new Map<Tool, number>()
  for (const token of comments) {
    const inside = token.inside.slice(0, 300).trim()
    if (/^x-release-please-(?:version|major|minor|patch)/.test(inside)) {
      found.push({
        tool: 'release-please',
        start: lineStart(text, token.start),
        end: lineEnd(text, token.end),
      })
    }
    for (const tool of tools) {
      const start = open.get(tool)
      if (start === undefined && tool.start.test(inside)) open.set(tool, token.start)
      if (start === undefined || !tool.end.test(inside)) continue
      found.push({ tool: tool.name, start, end: token.end })
      open.delete(tool)
    }
  }
  return found
}

/** all-contributors also finds its badge by the URL, and rewrites the number in it. */
export function isKeptByOthers(src: string): boolean {
  return /\/badge\/all_contributors-\d+-/i.test(src)
}
