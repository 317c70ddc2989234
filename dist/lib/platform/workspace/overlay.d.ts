import type { Change, Tree } from './tree.js';
export declare function overlay(tree: Tree, changes: readonly Change[]): Tree;
