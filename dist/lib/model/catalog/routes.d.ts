import { type PresetName } from './catalog.js';
import { type Address, type Route, type RouteMatch } from './route.js';
import type { Service } from './service.js';
export interface ServiceRoute {
    service: Service;
    route: Route;
    /** The preset that writes or recognises it. */
    preset?: PresetName;
    /** It is the service's own image, and not that of shields.io or the like. */
    isNative?: boolean;
}
export type ServiceMatch = ServiceRoute & RouteMatch;
export declare const badgeRoutes: () => ServiceRoute[];
/** The pages that badges link to. Whatever lies below a preset's page counts as that page. */
export declare const pageRoutes: () => {
    service: Service;
    route: Route;
}[];
export declare function matchesOf(routes: ServiceRoute[], address: Address): Generator<ServiceMatch>;
