import type { YAMLError } from 'yaml';
import { type Locator } from '../text/lines.js';
import { type Problem } from '../text/problem.js';
export declare const PASTED_BADGE_REMEDY = "A manifest takes no Markdown or HTML. Write the badge as `alt`, `src` and `href`, each on its own line.";
/** One problem for each broken line. */
export declare function syntaxProblems(errors: YAMLError[], text: string, locate: Locator): Problem[];
