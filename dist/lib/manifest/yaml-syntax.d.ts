import type { YAMLError } from 'yaml';
import { type Locator } from '../text/lines.js';
import { type Problem } from '../text/problem.js';
/** One problem for each broken line. */
export declare function syntaxProblems(errors: YAMLError[], text: string, locate: Locator): Problem[];
