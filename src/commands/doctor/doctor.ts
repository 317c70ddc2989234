// Looks over the images of each document.

import type { Document } from '../../pipeline/open/documents.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Rendering } from '../../pipeline/render/render.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import type { Finding } from './finding.js'
import { examine } from './offline.js'
import { imagesInRows, imagesOutsideZones, type ShownImage } from './shown-images.js'

export interface Diagnosis {
  document: Document
  findings: Finding[]
  images: ShownImage[]
}

/** A document, and the images that the manifest puts into it. */
export interface ExaminedPage {
  document: Document
  inZones: ShownImage[]
}

/** As the manifest has them, whether or not they are written yet. */
export function renderedPages({ project, documents }: Rendering): ExaminedPage[] {
  return documents.map(({ document, filled }) => ({
    document,
    inZones: imagesInRows(filled.rows, project.manifest),
  }))
}

/** With no manifest, a zone's content is read as it stands. */
export function barePage(document: Document): ExaminedPage {
  return { document: { ...document, zones: [] }, inZones: [] }
}

/** The offline findings. */
export async function diagnose(
  { workspace, repositoryFiles }: Pick<Project, 'workspace' | 'repositoryFiles'>,
  pages: ExaminedPage[],
): Promise<Diagnosis[]> {
  const parts: Diagnosis[] = []
  for (const { document, inZones } of pages) {
    // A document past a limit has no findings, which is better than a failed update.
    const images = [
      ...inZones,
      ...((await tryOrUndefined(() => imagesOutsideZones(document))) ?? []),
    ]
    const repository = () => repositoryFiles.repository()
    parts.push({
      document,
      images,
      findings: await examine(
        { workspace, workflows: repositoryFiles.workflows, name: document.name, repository },
        images,
      ),
    })
  }
  return parts
}
