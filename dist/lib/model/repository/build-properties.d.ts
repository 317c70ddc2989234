import { type FileField, type Files, type Unstated } from './ecosystem.js';
export interface Setting {
    text: string;
    field: FileField;
    /** Why a build may use another value, as the end of a sentence. */
    doubt?: string | undefined;
}
/** The definition of a property that holds in the end. */
export type Properties = (name: string) => Setting | undefined;
/** A field that reads as the setting's final value: the setting itself, or the property that it stands for. */
export declare function fieldOfSetting(setting: Setting, properties: Properties, files: Files): Promise<FileField[] | Unstated>;
