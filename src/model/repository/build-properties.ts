// Works out a setting of Maven or MSBuild, whose value may refer to properties in other files.

import { quote } from '../../platform/text/problem.js'
import { type FileField, type Files, fieldFor, type Unstated } from './ecosystem.js'

export interface Setting {
  text: string
  field: FileField
  /** Why a build may use another value, as the end of a sentence. */
  doubt?: string | undefined
}

/** The definition of a property that holds in the end. */
export type Properties = (name: string) => Setting | undefined

const REFERENCE = /\$[({]([\w.-]+)[)}]/g
const MOST_STEPS = 20

/** A field that reads as the setting's final value: the setting itself, or the property that it stands for. */
export async function fieldOfSetting(
  setting: Setting,
  properties: Properties,
  files: Files,
): Promise<FileField[] | Unstated> {
  const used = [setting]
  let value = setting.text
  for (let step = 0; step < MOST_STEPS && value.length < 1000; step++) {
    value = value.replace(REFERENCE, (reference, name: string) => {
      const property = properties(name)
      if (property) used.push(property)
      return property?.text ?? reference
    })
  }
  const doubt = used.find((each) => each.doubt)
  const fields = used.map(({ field }) => field)
  const found = doubt || /\$[({]/.test(value) ? undefined : await fieldFor(value, fields, files)
  if (found) return found
  const stated = `${quote(setting.field.file)} has ${quote(setting.text)}`
  return {
    reason: doubt
      ? `${stated}, but ${doubt.doubt}.`
      : `${stated}, which only the build can work out.`,
    hint: (doubt ?? used.at(-1))?.field,
  }
}
