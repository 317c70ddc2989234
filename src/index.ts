// The library's entry.

export type {
  Asset,
  AssetBaseTheme,
  AssetElement,
  AssetInput,
  AssetList,
  AssetListInput,
  AssetRenderInput,
  AssetRenderOptions,
  RenderedAsset,
  RenderedAssets,
} from './core/asset.js'
export {
  AssetValidationError,
  type AssetValidationIssue,
  type AssetValidationIssueCode,
  createAssetValidationError,
  createAssetValidationIssue,
  isAssetValidationError,
} from './core/errors.js'
export { getFallbackSrc } from './core/nodes.js'
export {
  buildAssetNodes,
  renderAsset,
  renderAssetDetailed,
  renderAssets,
  renderAssetsDetailed,
} from './core/render.js'
export { normalizeAssets } from './core/validate.js'
export { type Problem, ProblemError } from './platform/text/problem.js'
export type { AssetEmbed, InjectionMode } from './plugins/embed.js'
export { type RehypeAssetEmbedOptions, rehypeAssetEmbed } from './plugins/rehype-embed.js'
export { type RemarkAssetEmbedOptions, remarkAssetEmbed } from './plugins/remark-embed.js'
export {
  type ManifestInput,
  type UpdateOptions,
  updateDocument,
} from './plugins/update-document.js'
