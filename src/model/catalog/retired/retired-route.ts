// One row of the tables of retired badges.

export interface RetiredRoute {
  /** It starts the sentence "… is retired". */
  subject: string
  /** A pattern for the whole path, with no query and no `.svg` or `.png`. */
  from: string
  /** The ending that the path must have had. */
  extension?: '.png'
  /** A pattern for one decoded `name=value` that the query must have. The successor goes without it. */
  parameter?: string
  /**
   * The badge that shows the same fact about the same thing, with `$1` for a group of `from`. It is a
   * path at shields.io, unless it starts with `https://`. The old query is added to it.
   */
  to?: string
  /** The successor's page, for a badge whose link has gone too. */
  href?: string
  /** The successor is the badge of a workflow: the CI, CodeQL, or the one that the first group names. */
  workflow?: 'ci' | 'codeql' | 'named'
  /** What a person could put in its place, where the repository does not say enough to do it. */
  advice?: string
}
