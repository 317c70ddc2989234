// JaCoCo's XML, as its report.dtd describes it.

import { joinPath } from '../../../platform/text/paths.js'
import { walkXml } from '../../../platform/text/xml.js'
import {
  addLine,
  type Metric,
  type ReportReader,
  type SourceFile,
  type Stated,
  sourceFile,
  tallyOf,
} from '../report.js'

const COUNTERS: Record<string, Metric> = { LINE: 'lines', BRANCH: 'branches' }

export const reader: ReportReader = {
  recognises: ({ root }) => root === 'report',
  read({ text }) {
    const files: SourceFile[] = []
    const stated: Stated = {}
    // A path starts at the package, so only the name of its report or group tells the module.
    let [module, folder] = ['', '']

    walkXml(text, ['report'], {
      open(name, attributes, parents) {
        const { type = '', nr = '', ci = 0, cb = 0, mb = 0, covered = 0, missed = 0 } = attributes
        const file = parents.at(-1) === 'sourcefile' ? files.at(-1) : undefined
        const metric = name === 'counter' ? COUNTERS[type] : undefined
        if (name === 'report' || name === 'group') module = attributes.name ?? ''
        else if (name === 'package') folder = attributes.name ?? ''
        else if (name === 'sourcefile')
          files.push({ ...sourceFile(joinPath(folder, attributes.name ?? '')), module })
        else if (metric && (file || parents.length === 1)) {
          const owner = file?.stated ?? stated
          owner[metric] = tallyOf(covered, Number(covered) + Number(missed))
        } else if (name === 'line' && file) {
          addLine(file, Number(nr), ci)
          const total = Number(cb) + Number(mb)
          if (total !== 0) file.branches.set(nr, { covered: Number(cb), total })
        }
      },
    })
    return { kind: 'coverage', files, stated }
  },
}
