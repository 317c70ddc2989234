// The library's validation errors.

export type AssetValidationIssueCode =
  | 'asset-input/invalid-list'
  | 'asset-input/invalid-field'
  | 'asset-list/empty'
  | 'asset/invalid-structure'
  | 'asset/missing-alt'
  | 'asset/missing-href'
  | 'asset/missing-src'
  | 'asset/forbidden-themed-src'
  | 'asset/forbidden-unthemed-sources'
  | 'asset/missing-themed-source'
  | 'asset/invalid-base-theme'

export type AssetValidationIssue = {
  code: AssetValidationIssueCode
  message: string
  /** Such as `[1, 'href']`. */
  path: Array<string | number>
  assetIndex?: number
}

export class AssetValidationError extends Error {
  override readonly name = 'AssetValidationError'
  readonly issues: AssetValidationIssue[]
  /** The first issue's code. */
  readonly code: AssetValidationIssueCode | undefined
  /** The first issue's path. */
  readonly path: Array<string | number> | undefined

  constructor(issues: AssetValidationIssue[]) {
    const [first] = issues
    const total = issues.length > 1 ? ` (${issues.length} issues)` : ''
    super(`${first?.message ?? 'The assets are not valid.'}${total}`)
    this.issues = issues
    this.code = first?.code
    this.path = first?.path
  }
}

export function createAssetValidationError(issues: AssetValidationIssue[]): AssetValidationError {
  return new AssetValidationError(issues)
}

export function createAssetValidationIssue(issue: AssetValidationIssue): AssetValidationIssue {
  return { ...issue }
}

export function isAssetValidationError(error: unknown): error is AssetValidationError {
  return error instanceof AssetValidationError
}
