// Where a job that publishes finds the reports that the jobs of a matrix uploaded.

/** In the repository's root. It has a folder for each artifact, unless there is only one. */
export const DOWNLOADS = 'readme-assets-reports'
export const ARTIFACT_PREFIX = 'readme-assets-'

const DOWNLOADED = new RegExp(`^${DOWNLOADS}/(?:(${ARTIFACT_PREFIX}[^/]*)/)?(.*)`, 's')

export interface ReportOrigin {
  /** Its path in the repository of the job that wrote it. */
  name: string
  /** The artifact that it came in: '' if that has no folder, and absent if it was not downloaded. */
  artifact: string | undefined
}

export function originOf(path: string): ReportOrigin {
  const [isDownloaded, artifact = '', name = path] = DOWNLOADED.exec(path) ?? []
  return { name, artifact: isDownloaded && artifact }
}

/** How many legs the matrix has, where an artifact's name ends in `-of-N`. */
export function matrixSizeOf(artifact: string | undefined): string | undefined {
  return /-of-(\d+)$/.exec(artifact ?? '')?.[1]
}
