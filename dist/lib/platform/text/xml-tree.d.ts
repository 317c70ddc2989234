export interface XmlElement {
    name: string;
    attributes: Record<string, string>;
    text: string;
    children: XmlElement[];
}
/** The document, whose one child is the root element. */
export declare function parseXml(text: string): XmlElement;
/** Every element at a path. A number picks one of those found so far. */
export declare function elementsAt(from: XmlElement, keys: readonly string[]): XmlElement[];
/**
 * The text with the properties of a Maven or MSBuild project filled in, where the file itself
 * defines them once. Nothing when it needs one that only the build knows.
 */
export declare function withProperties(text: string, document: XmlElement): string | undefined;
