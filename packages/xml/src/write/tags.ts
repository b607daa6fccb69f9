/** The tags of one element, built once so that printing concatenates as few strings as possible. */
export interface Tags {
  /** The start tag up to its attributes. */
  readonly open: string;
  readonly start: string;
  readonly end: string;
}

export function tagsOf(name: string, declaration = ''): Tags {
  const open = `<${name}${declaration}`;
  return { open, start: `${open}>`, end: `</${name}>` };
}

/** `line` goes before the end tag. */
export function enclose({ open, start, end }: Tags, attributes: string, content: string, line: string): string {
  if (content === '') return `${open}${attributes}/>`;
  return (attributes === '' ? start : `${open}${attributes}>`) + content + line + end;
}
