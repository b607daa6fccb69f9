// What `import … from 'mapwright'` gives. Every package is also at `mapwright/<folder>`.
export * from '@mapwright/annotations';
export * from '@mapwright/constraints';
export * from '@mapwright/core';
export * from '@mapwright/model';
export * from '@mapwright/naming';
export * from '@mapwright/polymorphism';
export * from '@mapwright/time';
