// The library's builder: assets to HTML or to nodes.

import type { ElementContent } from 'hast'
import type {
  Asset,
  AssetListInput,
  AssetRenderInput,
  AssetRenderOptions,
  RenderedAsset,
  RenderedAssets,
} from './asset.js'
import { serialize, serializeIndented, text } from './html.js'
import { buildNode, themingOf } from './nodes.js'
import { normalizeAssets } from './validate.js'

type Overrides = Partial<AssetRenderOptions>

export function renderAssetsDetailed(input: AssetListInput, overrides?: Overrides): RenderedAssets {
  const options = resolveOptions(overrides)
  const assets = normalizeAssets(input).map((asset) => renderChecked(asset, options))
  const separator = options.singleLineOutput ? ' ' : '\n'
  return {
    assets,
    nodes: assets.flatMap(({ node }, index) => (index === 0 ? [node] : [text(separator), node])),
    html: assets.map(({ html }) => html).join(separator),
    options,
  }
}

export function renderAssetDetailed(input: AssetRenderInput, overrides?: Overrides): RenderedAsset {
  return renderAssetsDetailed([input], overrides).assets[0] as RenderedAsset
}

export function renderAssets(input: AssetListInput, overrides?: Overrides): string {
  return renderAssetsDetailed(input, overrides).html
}

export function renderAsset(input: AssetRenderInput, overrides?: Overrides): string {
  return renderAssetDetailed(input, overrides).html
}

/** hast nodes, with text nodes as separators. */
export function buildAssetNodes(input: AssetListInput, overrides?: Overrides): ElementContent[] {
  return renderAssetsDetailed(input, overrides).nodes
}

function resolveOptions(overrides: Overrides | undefined): AssetRenderOptions {
  const singleLineOutput = overrides?.singleLineOutput ?? false
  return {
    includeThemedPicture: overrides?.includeThemedPicture ?? true,
    baseTheme: overrides?.baseTheme ?? 'dark',
    singleLineOutput,
    indent: overrides?.indent ?? (singleLineOutput ? undefined : ''),
  }
}

function renderChecked(asset: Asset, shared: AssetRenderOptions): RenderedAsset {
  const options = { ...shared, ...themingOf(asset, shared) }
  const node = buildNode(asset, options)
  const html = options.singleLineOutput
    ? serialize(node)
    : serializeIndented(node, options.indent ?? '')
  return { asset, options, node, html }
}
