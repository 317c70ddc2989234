import { workflowNamed } from '../../../model/catalog/services/github.js'
import { missingImage as missingFile } from '../../../model/page/local-image.js'
import type { Rule } from '../rule.js'

export const missingImage: Rule = {
  code: 'doctor/missing-image',
  description: 'The image’s file is not in the repository.',
  isFatal: true,

  async check({ urls, generated }, { document, workspace }) {
    // `../../actions/workflows/…` leads to one of GitHub's own pages, and to no file.
    for (const url of generated ? [] : urls.filter((each) => !workflowNamed(each))) {
      const message = await missingFile(url, document.name, workspace)
      if (message) return message
    }
    return undefined
  },
}
