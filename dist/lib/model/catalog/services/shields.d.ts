export declare const shieldsService: {
    hosts: string[];
    presets: {
        endpoint: {
            shows: string;
            alt: string;
            name: string;
            shields: string;
            source: string;
        };
        static: {
            shows: string;
            alt: string;
            shields: string;
            source: string;
        };
    };
};
export interface StaticText {
    label?: string | undefined;
    message?: string | undefined;
    color?: string | undefined;
}
/** After `badge/`. In the path, a dash at a label's end would be read as the start of the message. */
export declare function staticRoute({ label, message, color }: StaticText): string;
/** The words of a static badge, from its host and path. badgen has such badges too. */
export declare function readStaticRoute(address: string): StaticText | undefined;
/** The URL of a static badge with another message, and all else as it was typed. */
export declare function withStaticMessage(url: string, message: string): string;
/** These routes are in the social style unless they are told otherwise. */
export declare function isSocialRoute(path: string): boolean;
/** Whether a URL that starts so goes on inside the path of a static badge. */
export declare function isInStaticBadge(start: string): boolean;
/** In a static badge's path, a lone `-` parts the fields and a lone `_` is a space. */
export declare function encodeShieldsPart(value: string): string;
export declare function isShieldsUrl(url: string): boolean;
interface Colors {
    label: string;
    ink: string;
}
/** A badge with no label is one tone, and a label's colour would give it an empty stub. */
export declare function takesColors(url: string): boolean;
/** The URL with a page's colours, where it sets none of its own. The social style is always `pale`. */
export declare function withColors(url: string, colors: Colors, pale: Colors): string;
export {};
