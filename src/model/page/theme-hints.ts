// The ways in which a page ties an image to a theme.

/** The older way to theme an image: a fragment on its URL, or on its link's. */
export const MODE_ONLY = /#gh-(light|dark)-mode-only$/

export const COLOR_SCHEME = /^\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)$/i
