// Where users' workflows and editors find this project. package.json is the one place that says.
import metadata from '../../../package.json' with { type: 'json' }

const SLUG = metadata.repository.url.replace(/^.*github\.com\/|\.git$/g, '')
const MAJOR = `v${metadata.version.split('.')[0]}`

export const ACTION_REFERENCE = `${SLUG}@${MAJOR}`
export const SCHEMA_URL = `https://raw.githubusercontent.com/${SLUG}/${MAJOR}/schema.json`
