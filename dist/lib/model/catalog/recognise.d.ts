import { type PresetName } from './catalog.js';
import type { UrlFields } from './service.js';
import type { BadgeLook } from './write.js';
export interface Recognised extends BadgeLook, Omit<UrlFields, 'url'> {
    preset: PresetName;
    native?: true;
    /** The host that serves it now, where the preset will have shields.io do that. */
    from?: string | undefined;
}
/** `href` is its link, which for one badge alone says whose it is. */
export declare function recognise(src: string, href?: string): Recognised | undefined;
/** The same, with every parameter that the URL gives, even where a preset would give it anyway. */
export declare function recogniseAsWritten(src: string, href?: string): Recognised | undefined;
