// A .NET project's version, licence and target frameworks.

import { quote } from '../../../../platform/text/problem.js'
import { fieldOfSetting, type Properties, type Setting } from '../../build-properties.js'
import {
  type FileField,
  type Files,
  fromTags,
  type Package,
  type Unstated,
} from '../../ecosystem.js'
import { type MsBuildProject, readProject } from './msbuild.js'

const TAG_TOOLS = /(?<=Include=")(?:MinVer|GitVersion\.MsBuild|Nerdbank\.GitVersioning)(?=")/i

export function factsOf(file: string, files: Files): Package['facts'] {
  async function firstOf(...names: string[]): Promise<FileField[] | Unstated> {
    const properties = propertiesOf(await readProject(file, files))
    const setting = names.map(properties).find((each) => each?.text || each?.doubt)
    return setting ? fieldOfSetting(setting, properties, files) : []
  }

  return {
    async version() {
      const project = await readProject(file, files)
      const tool = TAG_TOOLS.exec(project.texts.join())?.[0]
      if (tool) return fromTags(file, tool)
      const [whole, prefix, suffix] = [
        ['PackageVersion', 'Version'],
        ['VersionPrefix'],
        ['VersionSuffix'],
      ].map((names) => names.map(propertiesOf(project)).find((each) => each?.text || each?.doubt))
      if (whole || !prefix || !suffix) return firstOf('PackageVersion', 'Version', 'VersionPrefix')
      return {
        reason: `${quote(suffix.field.file)} has a \`VersionSuffix\`, which the build joins to \`VersionPrefix\`.`,
        hint: prefix.field,
      }
    },
    license: () => firstOf('PackageLicenseExpression'),
    toolchain: () => firstOf('TargetFrameworks', 'TargetFramework'),
  }
}

function propertiesOf({ definitions }: MsBuildProject): Properties {
  return (name): Setting | undefined => {
    const all = definitions.filter((each) => each.name.toLowerCase() === name.toLowerCase())
    const last = all.at(-1)
    if (!last) return undefined
    // A property that refers to itself builds on its earlier value.
    const isSettled = !last.isConditional && !last.text.includes(`$(${last.name})`)
    return {
      text: last.text,
      field: { file: last.file, path: `Project.PropertyGroup.${last.name}` },
      doubt: isSettled
        ? undefined
        : `${quote(last.name)} depends on a \`Condition\` or on an earlier value`,
    }
  }
}
