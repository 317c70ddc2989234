import type { BadgeStyle, Theme } from '../../core/themes.js';
/** One variant of a badge, with every value filled in. */
export interface BadgeDesign {
    theme: Theme;
    style: BadgeStyle;
    label: string;
    message: string;
    color: string;
    labelColor?: string | undefined;
    /** A simple-icons name, or the path of an SVG. */
    logo?: string | undefined;
    logoColor?: string | undefined;
    palette: 'accessible' | 'classic';
}
export declare function isLogoFile(logo: string): boolean;
export declare const IMAGE_EXTENSIONS: readonly ["svg", "png", "gif", "jpg", "webp", "avif"];
