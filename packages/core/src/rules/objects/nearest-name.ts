export { nearestName } from '@mapwright/annotations';
