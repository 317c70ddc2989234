// The library's entry.
export { AssetValidationError, createAssetValidationError, createAssetValidationIssue, isAssetValidationError, } from './core/errors.js';
export { getFallbackSrc } from './core/nodes.js';
export { buildAssetNodes, renderAsset, renderAssetDetailed, renderAssets, renderAssetsDetailed, } from './core/render.js';
export { normalizeAssets } from './core/validate.js';
export { ProblemError } from './platform/text/problem.js';
export { rehypeAssetEmbed } from './plugins/rehype-embed.js';
export { remarkAssetEmbed } from './plugins/remark-embed.js';
export { updateDocument, } from './plugins/update-document.js';
