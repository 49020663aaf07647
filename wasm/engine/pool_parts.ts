import type { Pooled, Site } from "../api/pooling.ts";
import { unwrap } from "./instance.ts";
import type { Native } from "./native.ts";

/** Takes { parts: Site[], alpha }. → Pooled */
type PoolingNative = Native & { poolParts(request: string): string };

export function poolParts(native: Native, parts: Site[], alpha: number): Pooled {
  return unwrap((native as PoolingNative).poolParts(JSON.stringify({ parts, alpha })));
}
