// The images that a zone has now and will not have, each with the command that keeps it.

import { decodeUrlPart, fromProjectRoot } from '../../core/urls.js'
import { markdownParser, parseMarkdown } from '../../model/markup/markdown/parser.js'
import { imagesInZone } from '../../model/page/images.js'
import { directoryOf, encodePath, relativePath } from '../../platform/text/paths.js'
import { forShell } from '../../platform/text/terminal.js'
import type { Project } from '../open/project.js'
import type { PlannedChange } from './plan.js'

export interface LostImage {
  url: string
  command: string
  /** It is written in a way that we do not write this row. */
  isForeign: boolean
}

export function lostImages(
  zone: PlannedChange['zones'][number],
  document: Project['documents'][number],
  project: Project,
): LostImage[] {
  const { before, after, markup } = zone
  // A badge may be in reference style, with its URLs further down.
  const definitions = before.includes('][')
    ? (document.text.match(/^\[[^\]\n]+\]: .*/gm) ?? [])
    : []
  const kept = imagesInZone(after, markup, parseMarkdown)
  const directory = relativePath(project.request.root, directoryOf(document.name))
  const { parameters = [] } =
    document.zones.find(({ start, end }) => document.text.slice(start, end) === before) ?? {}
  const section = parameters.find(([key]) => key === 'section')?.[1]
  const isTag = ({ text }: { text: string }): boolean => text.startsWith('<')

  return imagesInZone([before, ...definitions].join('\n\n'), markup, parseMarkdown).flatMap(
    (image) => {
      const { url, urls, alt = '', href, text } = image
      const isOurs =
        decodeUrlPart(fromProjectRoot(url, directory)) in project.lockFile.lock.files ||
        project.lockFile.lock.branches?.some((branch) =>
          url.includes(encodePath(`/raw/${branch}/`)),
        ) ||
        /\/\/avatars\./.test(url)
      const staysInSomeForm = kept.some(
        (other) =>
          other.urls.some((each) => urls.includes(each)) || (alt !== '' && other.alt === alt),
      )
      if (isOurs || staysInSomeForm) return []
      const pasted =
        isTag(image) && directory === ''
          ? text.replace(/\s*\n\s*/g, ' ')
          : markdownParser.writeImage({
              alt,
              src: fromProjectRoot(url, directory),
              href: href && fromProjectRoot(href, directory),
            })
      const words = ['readme-assets', 'add', pasted, ...(section ? ['--section', section] : [])]
      return {
        url,
        command: words.map(forShell).join(' '),
        isForeign: kept.length > 0 && kept.every((other) => isTag(other) !== isTag(image)),
      }
    },
  )
}
