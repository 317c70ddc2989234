// A commit's message, and the trailers that mark it as ours.

import type { Commit } from './snapshot.js'

export interface Author {
  name: string
  email: string
}

export interface CommitSettings {
  message: string
  author: Author | undefined
  signoff: boolean
}

const ACTIONS_BOT: Author = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
}

export function commitMessage(
  { message, author, signoff }: CommitSettings,
  trailers: string[],
): string {
  const { name, email } = author ?? ACTIONS_BOT
  const lines = [...trailers, ...(signoff ? [`Signed-off-by: ${name} <${email}>`] : [])]
  return [message, lines.join('\n')].filter(Boolean).join('\n\n')
}

/**
 * Marks a commit as ours, which its author cannot: with a personal token that is a person. It names
 * the tree, so that a commit which someone has amended or rebased is no longer ours.
 */
export function ownershipTrailer(tree: string): string {
  return `Readme-Assets-Tree: ${tree}`
}

/** Marks a commit of ours that stands on top of the branch's last one, where it could not replace it. */
export function ontoTrailer(tip: string): string {
  return `Readme-Assets-Onto: ${tip}`
}

export function isOnTop({ message, parents: [tip = '', base] }: Commit): boolean {
  return base !== undefined && message.split('\n').includes(ontoTrailer(tip))
}

export function isOurs(commit: Commit): boolean {
  return (
    (commit.parents.length === 1 || isOnTop(commit)) &&
    commit.message.split('\n').includes(ownershipTrailer(commit.tree))
  )
}

export function hasOurTrailer(message: string): boolean {
  return /^Readme-Assets-\w+: /m.test(message)
}
