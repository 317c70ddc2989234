export type AssetValidationIssueCode = 'asset-input/invalid-list' | 'asset-input/invalid-field' | 'asset-list/empty' | 'asset/invalid-structure' | 'asset/missing-alt' | 'asset/missing-href' | 'asset/missing-src' | 'asset/forbidden-themed-src' | 'asset/forbidden-unthemed-sources' | 'asset/missing-themed-source' | 'asset/invalid-base-theme';
export type AssetValidationIssue = {
    code: AssetValidationIssueCode;
    message: string;
    /** Such as `[1, 'href']`. */
    path: Array<string | number>;
    assetIndex?: number;
};
export declare class AssetValidationError extends Error {
    readonly name = "AssetValidationError";
    readonly issues: AssetValidationIssue[];
    /** The first issue's code. */
    readonly code: AssetValidationIssueCode | undefined;
    /** The first issue's path. */
    readonly path: Array<string | number> | undefined;
    constructor(issues: AssetValidationIssue[]);
}
export declare function createAssetValidationError(issues: AssetValidationIssue[]): AssetValidationError;
export declare function createAssetValidationIssue(issue: AssetValidationIssue): AssetValidationIssue;
export declare function isAssetValidationError(error: unknown): error is AssetValidationError;
