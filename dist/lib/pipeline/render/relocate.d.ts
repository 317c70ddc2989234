import type { Image } from '../../core/asset.js';
import { type UrlUse } from '../../core/urls.js';
import type { Scope } from '../open/scope.js';
type Folders = Pick<Scope, 'root' | 'directory'>;
/**
 * Rewrites URLs that are relative to the project root, for a document's folder or onto `baseUrl`.
 */
export declare function relocate(image: Image, folders: Folders, bases: Record<UrlUse, string | undefined>): Image;
export {};
