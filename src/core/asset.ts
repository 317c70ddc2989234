// The library's types for an asset and its rendering.

import type { Element, ElementContent } from 'hast'

export type AssetBaseTheme = 'light' | 'dark'

/** A linked image: themed (`srcLight`, `srcDark`) or plain (`src`). */
export type Asset = {
  alt: string
  href: string
  /** The image of a plain asset, which also sets `includeThemedPicture: false`. */
  src?: string | undefined
  srcLight?: string | undefined
  srcDark?: string | undefined
  /** The variant in the fallback `<img>`. With one variant, it must name that one. */
  baseTheme?: AssetBaseTheme | undefined
  includeThemedPicture?: boolean | undefined
  title?: string | undefined
  width?: number | string | undefined
  height?: number | string | undefined
  /** Carried through, never rendered. */
  metadata?: Record<string, unknown> | undefined
}

/** What the builder can draw. A manifest's assets need no link. */
export type Image = Omit<Asset, 'href'> & { href?: string | undefined }

export type AssetInput = Asset
export type AssetRenderInput = Asset
export type AssetList = Asset[]
export type AssetListInput = ReadonlyArray<AssetInput>
export type AssetElement = Element

export type AssetRenderOptions = {
  /** When false, a themed asset becomes a plain image of its fallback. Default: true. */
  includeThemedPicture: boolean
  /** Default: `dark`. */
  baseTheme: AssetBaseTheme
  /** Default: false. */
  singleLineOutput: boolean
  /** A prefix for every line of multi-line output. */
  indent?: string
}

export type RenderedAsset = {
  asset: Asset
  options: AssetRenderOptions
  node: AssetElement
  html: string
}

export type RenderedAssets = {
  assets: RenderedAsset[]
  nodes: ElementContent[]
  html: string
  options: AssetRenderOptions
}
