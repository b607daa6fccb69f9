import type { Target } from '../store/metadata.js';

export const CLASS: readonly Target[] = ['class'];
export const MEMBER: readonly Target[] = ['member'];
export const PROPERTY: readonly Target[] = ['member', 'parameter'];
export const CLASS_OR_PROPERTY: readonly Target[] = ['class', 'member', 'parameter'];
