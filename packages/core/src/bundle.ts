// The build puts the code of both entries into this one file, so that they share each class and cache.
export * from './extension/index.js';
export * from './index.js';
