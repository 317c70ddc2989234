// The library's validation errors.
export class AssetValidationError extends Error {
    name = 'AssetValidationError';
    issues;
    /** The first issue's code. */
    code;
    /** The first issue's path. */
    path;
    constructor(issues) {
        const [first] = issues;
        const total = issues.length > 1 ? ` (${issues.length} issues)` : '';
        super(`${first?.message ?? 'The assets are not valid.'}${total}`);
        this.issues = issues;
        this.code = first?.code;
        this.path = first?.path;
    }
}
export function createAssetValidationError(issues) {
    return new AssetValidationError(issues);
}
export function createAssetValidationIssue(issue) {
    return { ...issue };
}
export function isAssetValidationError(error) {
    return error instanceof AssetValidationError;
}
