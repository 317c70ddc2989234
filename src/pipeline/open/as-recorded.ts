// A project as an earlier release saw it. That release took some facts from the wrong file, read some
// ranges wrongly, gave every package one figure, and mirrored a few presets from wrong URLs. What it wrote
// stands until a refresh corrects it.

import { slugify } from '../../model/manifest/asset-id.js'
import { isMirrored } from '../../model/manifest/entry.js'
import { entriesOf } from '../../model/manifest/manifest.js'
import type { Ecosystem, Fact, FileField } from '../../model/repository/ecosystem.js'
import { npm } from '../../model/repository/ecosystems/npm.js'
import { ECOSYSTEMS } from '../../model/repository/ecosystems.js'
import { type Repository, slugOf } from '../../model/repository/repository.js'
import { isRecord } from '../../platform/text/data-text.js'
import { ancestry, directoryOf, joinPath, nameOf, relativePath } from '../../platform/text/paths.js'
import { withPresetValues } from './drawn-presets.js'
import type { Project } from './project.js'
import { factIn, type Scope } from './scope.js'
import { shownSections } from './sections.js'

type ShownDocument = Project['documents'][number]

/** With `reportsOnly`, facts and ranges are as this release sees them. */
export function asRecorded(project: Project, reportsOnly: boolean): Project {
  const documents = project.documents.map((document) => {
    const shared = { ...document.scope, packageFolder: undefined }
    const scope = reportsOnly
      ? shared
      : {
          ...shared,
          facts: recordedFacts(document, project),
          repository: recordedRepository(document),
          leastVersion: undefined,
          hasOldUrls: entriesOf(project.manifest).some(isMirrored),
        }
    return { ...document, scope }
  })
  const values = new Map(
    [...project.manifest.values].filter(([name]) => !name.startsWith('preset.')),
  )
  const manifest = withPresetValues({ ...project.manifest, values }, shownSections(documents))
  return { ...project, documents, manifest }
}

function zonesText({ text, zones }: ShownDocument): string {
  return zones.map(({ start, end }) => text.slice(start, end)).join()
}

/** It took a repository on another server to be on github.com, and SSH's host to be that of the site. */
function recordedRepository(document: ShownDocument): Repository | undefined {
  const { repository } = document.scope
  const url = ['github.com', 'ssh.github.com']
    .map((host) => `https://${host}/${repository && slugOf(repository)}`)
    .find((each) => zonesText(document).includes(each))
  return repository && { ...repository, url: url ?? repository.url }
}

function recordedFacts(document: ShownDocument, project: Project): Scope['facts'] {
  const { scope } = document
  const shown = zonesText(document)
  const suffixOf = ({ file }: FileField): string =>
    slugify(relativePath(scope.root, directoryOf(file)))
  // An image's name ends in the folder of the file that its fact came from.
  const isShown = (field: FileField): boolean =>
    suffixOf(field) === '' || new RegExp(`-${suffixOf(field)}[-.]`).test(shown)

  const facts: Scope['facts'] = {}
  for (const fact of Object.keys(scope.facts) as Fact[]) {
    const [field] = recordedFields(fact, scope, project)
      .filter(isShown)
      .sort((a, b) => suffixOf(b).length - suffixOf(a).length)
    const isFromGitHub = fact === 'license' && !project.manifest.options.outputBranch
    facts[fact] = field
      ? { field, value: '', ecosystem: ecosystemOf(field), folder: directoryOf(field.file) }
      : isFromGitHub
        ? undefined
        : scope.facts[fact]
  }
  return facts
}

/** A badges branch has the values, so there only the folder matters, and any is possible. */
function recordedFields(fact: Fact, scope: Scope, { lockFile, manifest }: Project): FileField[] {
  if (manifest.options.outputBranch) {
    const anywhere = ancestry(scope.directory).map((folder) => ({
      file: joinPath(folder, 'package.json'),
      path: fact,
    }))
    return [factIn(scope, fact)?.field ?? [], anywhere].flat()
  }
  return Object.entries(lockFile.lock.values).flatMap(([name, { source }]) =>
    name.split(':')[0] === `preset.${fact}` && isRecord(source) && typeof source.file === 'string'
      ? ({ ...source, file: joinPath(scope.root, source.file) } as FileField)
      : [],
  )
}

function ecosystemOf({ file }: FileField): Ecosystem {
  return Object.values(ECOSYSTEMS).find(({ files }) => files.test(nameOf(file))) ?? npm
}
