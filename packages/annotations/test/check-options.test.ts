import { checkOptions, nearestName } from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';

const check = (given) => () => checkOptions('@Masked', given, ['keep', 'maskWith']);

describe('checkOptions', () => {
  it.each([[undefined], [null], [{}], [{ keep: 4, maskWith: '*' }], [{ other: undefined }]])('passes %j', (given) => {
    expect(check(given)).not.toThrow();
  });

  it('names the owner, the unknown option and the nearest known one', () => {
    expect(check({ keep: 4, mask_with: '*' })).toThrow(
      new TypeError('@Masked has no option "mask_with"; did you mean "maskWith"? Its options are: keep, maskWith'),
    );
  });

  it('only lists the options where none is near', () => {
    expect(check({ colour: 'red' })).toThrow('@Masked has no option "colour"; its options are: keep, maskWith');
  });

  it.each([['*'], [4], [false], [['keep']], [new Map([['keep', 4]])], [String]])('refuses %s for options', (given) => {
    expect(check(given)).toThrow('@Masked takes its options as an object, { keep, maskWith }, but got');
  });
});

describe('nearestName', () => {
  it('finds a name that is a slip away, and no other', () => {
    const names = ['name', 'access', 'timeZone'];
    const found = ['acess', 'nmae', 'TIME_ZONE', 'secret'].map((given) => nearestName(given, names));
    expect(found).toEqual(['access', 'name', 'timeZone', undefined]);
  });
});
