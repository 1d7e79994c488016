export const FORMAT_VERSION = 1;
export const DEFAULT_THRESHOLD = 0.7;

export const MAX_ELEMENTS = 4096;
export const MAX_APERTURE = 100_000;
export const MAX_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_DEPTH = 32;

export const FILE_TOO_LARGE = 'The file is larger than 8 MB, which is the limit.';

export const isDesignName = (path: string): boolean => /\.array\.json$/i.test(path);
