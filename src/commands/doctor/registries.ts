// A README is also shown where its package is published, by rules other than GitHub's.

import { isPathRelative } from '../../core/urls.js'
import type { Options } from '../../model/manifest/schema.js'
import { slugOf } from '../../model/repository/repository.js'
import type { Project } from '../../pipeline/open/project.js'
import { valueAt } from '../../platform/text/data-text.js'
import { directoryOf, encodePath, joinPath } from '../../platform/text/paths.js'
import { error, quote } from '../../platform/text/problem.js'
import type { Diagnosis } from './doctor.js'
import type { Finding } from './finding.js'
import type { Examination } from './open.js'
import type { ShownImage } from './shown-images.js'

/** Which of a zone's images a registry cannot show from a relative URL. */
const NEEDS_BASE: Record<string, 'themed' | 'all'> = {
  npm: 'themed',
  'crates.io': 'themed',
  'pub.dev': 'themed',
  PyPI: 'all',
  NuGet: 'all',
}

export async function registryFindings(
  { project }: Pick<Examination, 'project'>,
  { document, images }: Omit<Diagnosis, 'findings'>,
): Promise<Finding[]> {
  const inZones = images.filter(({ listed }) => listed)
  if (!project || inZones.length === 0) return []
  const homes = await (await project.repositoryFiles.packages()).registriesOf(document.name)
  const relative = inZones.filter(({ urls }) => urls.some(isPathRelative))
  const findings: Finding[] = []
  const report = (shown: ShownImage | undefined, message: string, options?: Options): void => {
    const says = `Set ${Object.keys(options ?? {})
      .map(quote)
      .join(' and ')} for ${homes.join(' and ')}.`
    const fix = options && { says, edits: [{ at: ['options'], set: options }] }
    if (shown) findings.push({ problem: error('doctor/other-home', message, shown.place()), fix })
  }

  if (await isExtension(project, document.name)) {
    const svg = inZones.find(
      ({ urls, generated }) =>
        generated || urls.some((url) => isPathRelative(url) && /\.svg$/i.test(url)),
    )
    report(
      svg,
      '`vsce package` refuses a README with an SVG of its own. Use a hosted preset, or give the VS Code Marketplace another README with `--readme-path`.',
    )
    return findings
  }
  const home = homes.find((each) => NEEDS_BASE[each] === 'all') ?? homes[0]
  if (home) {
    const broken = relative.find(({ urls }) => NEEDS_BASE[home] === 'all' || urls.length > 1)
    report(
      broken,
      `${home} also shows ${quote(document.name)}, and cannot find this image by a relative URL. Set \`baseUrl\`.`,
      await baseUrls(project),
    )
  }
  if (homes.includes('NuGet')) {
    const html = inZones.find(({ listed }) => listed && writesHtml(listed.row.options))
    const { theming, align } = html?.listed?.row.options ?? {}
    const options: Options = {
      format: 'markdown',
      ...(project.manifest.options.theming && theming !== 'none' && { theming: 'none' }),
      ...(align && align !== 'none' && { align: 'none' }),
    }
    report(
      html,
      `NuGet also shows ${quote(document.name)}, and shows HTML as text. Set \`format: markdown\`, with no \`theming\` or \`align\`.`,
      options,
    )
  }
  return findings
}

function writesHtml({ format, theming, align = 'none' }: Options): boolean {
  return format !== 'markdown' || theming !== 'none' || align !== 'none'
}

async function isExtension({ repositoryFiles }: Project, name: string): Promise<boolean> {
  const file = await repositoryFiles.nearestPackage(directoryOf(name))
  const isItsReadme =
    file && name.toLowerCase() === joinPath(directoryOf(file.path), 'readme.md').toLowerCase()
  return Boolean(isItsReadme && valueAt(file.data, ['engines', 'vscode']))
}

async function baseUrls({ repositoryFiles, request }: Project): Promise<Options | undefined> {
  const repository = await repositoryFiles.repository()
  if (!repository?.url.startsWith('https://github.com/')) return undefined
  const folder = encodePath(joinPath('HEAD', request.root))
  return {
    baseUrl: `https://raw.githubusercontent.com/${slugOf(repository)}/${folder}/`,
    baseLinkUrl: `${repository.url}/blob/${folder}/`,
  }
}
