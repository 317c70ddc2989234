import * as z from 'zod/mini';
import type { MessageCode } from '../../platform/text/message-codes.js';
import type { Path } from './yaml.js';
/** A problem that knows its path in the manifest, but not yet its line. */
export interface Fault {
    code: MessageCode;
    message: string;
    path: Path;
    part?: 'key' | 'value';
}
export interface Validated<Data> {
    /** The input without its faulty parts, so that later checks can report in the same run. */
    data: Data | undefined;
    faults: Fault[];
}
/** Takes the faulty parts out of `input` itself. */
export declare function validate<Schema extends z.ZodMiniType>(schema: Schema, input: unknown): Validated<z.output<Schema>>;
