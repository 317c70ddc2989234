// What the remark and rehype plugins share: finding placeholders, and being called either way.
import type { Node, Parent } from 'unist'
import { visit } from 'unist-util-visit'
import type { AssetListInput, RenderedAssets } from '../core/asset.js'
import { isAssetValidationError } from '../core/errors.js'
import { renderAssetsDetailed } from '../core/render.js'
import { valueAt } from '../platform/text/data-text.js'
import { messageOf } from '../platform/text/problem.js'
import { SOURCE } from './messages.js'

export type InjectionMode = 'replace' | 'append' | 'wrap'

export interface EmbedOptions {
  /**
   * `replace` the placeholder (the default), `append` after it, or replace it and `wrap` the
   * assets.
   */
  injectionMode?: InjectionMode | undefined
  /** Default: `div`. */
  wrapTagName?: string | undefined
  /** A stand-in for `renderAssetsDetailed`. */
  renderAssets?: ((assets: AssetListInput) => RenderedAssets) | undefined
}

/** The part of a VFile that the plugins use. */
export interface Reporter {
  message(
    reason: string,
    options?: { place?: Node['position']; ruleId?: string; source?: string },
  ): unknown
}

/** A transformer for `.use(plugin, options)`, and a plugin for `.use(plugin(options))`. */
export interface AssetEmbed<Tree> {
  // `.use` infers from the last signature, and takes only a transformer of any node from this one.
  (tree: Node, file: Reporter): undefined
  (): (tree: Tree, file?: Reporter) => undefined
}

interface Host {
  accepts(node: Node): boolean
  /** `wrapper` is a tag's name, when the assets are to be wrapped. */
  nodesFor(result: RenderedAssets, wrapper: string | undefined): Node[]
}

export function createEmbed<Tree extends Parent>(
  options: EmbedOptions,
  host: Host,
): AssetEmbed<Tree> {
  const { injectionMode = 'replace', wrapTagName = 'div' } = options
  if (!['replace', 'append', 'wrap'].includes(injectionMode)) {
    throw new TypeError('injectionMode must be "replace", "append" or "wrap".')
  }
  if (!/^[a-z][\w.#-]*$/i.test(wrapTagName)) {
    throw new TypeError('wrapTagName must be the name of a tag.')
  }

  function transform(tree: Tree, file?: Reporter): undefined {
    visit(tree as Parent, (node: Node, index: number | undefined, parent: Parent | undefined) => {
      const result = host.accepts(node) ? renderPlaceholder(node, options, file) : undefined
      if (!result) return undefined
      const nodes = host.nodesFor(result, injectionMode === 'wrap' ? wrapTagName : undefined)
      const keep = injectionMode === 'append'
      if (!parent || index === undefined) {
        tree.children = [...(keep ? tree.children : []), ...nodes]
        return undefined
      }
      parent.children.splice(index, 1, ...(keep ? [node] : []), ...nodes)
      return keep ? undefined : (['skip', index + nodes.length] as ['skip', number])
    })
  }
  const either = (tree?: Tree, file?: Reporter): unknown =>
    valueAt(tree, ['type']) ? transform(tree as Tree, file) : transform
  return either as AssetEmbed<Tree>
}

function renderPlaceholder(
  node: Node,
  options: EmbedOptions,
  file: Reporter | undefined,
): RenderedAssets | undefined {
  const assets = valueAt(node.data, ['assets']) ?? valueAt(node.data, ['badges'])
  if (!assets) return undefined
  const where = { place: node.position, source: SOURCE }
  try {
    const result = (options.renderAssets ?? renderAssetsDetailed)(
      (Array.isArray(assets) ? assets : [assets]) as AssetListInput,
    )
    Object.assign(node.data ?? {}, { assetRenderResult: result })
    return result
  } catch (thrown) {
    if (!isAssetValidationError(thrown)) file?.message(messageOf(thrown), where)
    else {
      for (const { message, path, code } of thrown.issues) {
        file?.message(path.length > 0 ? `${message} (path: ${path.join(' > ')})` : message, {
          ...where,
          ruleId: code,
        })
      }
    }
    return undefined
  }
}
