// The images that a zone has now and will not have, each with the command that keeps it.

import { decodeUrlPart, fromProjectRoot } from '../../core/urls.js'
import { urlsShownBy } from '../../model/markup/document-image.js'
import { markdownParser } from '../../model/markup/markdown/parser.js'
import { imagesInZone, withDefinitions } from '../../model/page/zone-images.js'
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

export async function lostImages(
  zone: PlannedChange['zones'][number],
  document: Project['documents'][number],
  project: Project,
): Promise<LostImage[]> {
  const { before, after, markup } = zone
  const kept = await imagesInZone(after, markup)
  const directory = relativePath(project.request.root, directoryOf(document.name))
  const { parameters = [] } =
    document.zones.find(({ start, end }) => document.text.slice(start, end) === before) ?? {}
  const section = parameters.find(([key]) => key === 'section')?.[1]
  const isTag = ({ text }: { text: string }): boolean => text.startsWith('<')

  const keptUrls = new Set(kept.flatMap(urlsShownBy))
  const keptAlts = new Set(kept.map(({ alt }) => alt?.value))

  const images = await imagesInZone(withDefinitions(before, document.text), markup)
  return images.flatMap((image) => {
    const { text } = image
    const [url, alt, href] = [image.src.value, image.alt?.value ?? '', image.href?.value]
    const isOurs =
      decodeUrlPart(fromProjectRoot(url, directory)) in project.lockFile.lock.files ||
      project.lockFile.lock.branches?.some((branch) =>
        url.includes(encodePath(`/raw/${branch}/`)),
      ) ||
      /\/\/avatars\./.test(url)
    const staysInSomeForm =
      urlsShownBy(image).some((each) => keptUrls.has(each)) || (alt !== '' && keptAlts.has(alt))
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
  })
}
