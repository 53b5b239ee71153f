/** Written into the service worker by the build. Paths start with the base path. */
export interface SiteManifest {
  build: string;
  basePath: string;
  /** Every file with a hash in its name. */
  hashed: string[];
  /** Those of them that the pages, the editor and the default compiler need. */
  needed: string[];
  /** Kept from the first visit on. */
  corePages: string[];
  pages: string[];
  /** The types of libraries, for the pages that use some. They are kept with the page. */
  libraries: Record<string, string[]>;
}

export type WorkerRequest = { type: "build" } | { type: "keep"; path: string } | { type: "save-course" };

export type WorkerReply = { build: string } | { done: number; total: number } | { failed: string };

/** The `<meta>` that tells a page which build it came from. */
export const BUILD_META = "inference-lab-build";

export function isCompiler(path: string): boolean {
  return /\/assets\/typescript-[^/]+\.js$/.test(path);
}

export function isHashed(path: string): boolean {
  return /\/(?:assets|_next\/static)\//.test(path);
}
