import { type BadgeStyle, type Theme } from '../../core/themes.js';
import { type PresetName } from './catalog.js';
import { type Preset, type UrlFields } from './service.js';
import { type StaticText } from './services/shields.js';
/** What the badge's own words and colours may be set to. */
export interface BadgeLook extends StaticText {
    logo?: string | undefined;
    logoColor?: string | undefined;
    labelColor?: string | undefined;
    style?: BadgeStyle | undefined;
}
export declare function fillUrl(template: NonNullable<Preset['href']>, preset: Preset, fields: UrlFields): string;
export declare function shieldsUrl(name: PresetName, fields: UrlFields, look: BadgeLook, theme: Theme): string;
/** The other hosts that serve a preset's badge, each with its URL. */
export declare function otherHosts({ also }: Preset): Map<string, string>;
export declare function altOf(name: PresetName, { label, message }: StaticText): string;
