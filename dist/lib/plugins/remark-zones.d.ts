import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
export interface Options {
    /** The project root. Default: the file's `cwd`. */
    cwd?: string | undefined;
    /** The manifest's path from the project root. Default: discovered, as the CLI does. */
    manifest?: string | undefined;
}
/** Fills zones from the manifest. It writes no file and makes no request. */
export default function remarkReadmeAssets(this: Processor, options?: Options | null): (tree: Root, file: VFile) => Promise<undefined>;
