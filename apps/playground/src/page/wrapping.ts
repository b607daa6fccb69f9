import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const MAX_HANG = 16;

function decorating(matcher: MatchDecorator, facet: typeof EditorView.outerDecorations): Extension {
  const plugin = ViewPlugin.define((view) => ({
    decorations: matcher.createDeco(view),
    update(update: ViewUpdate): void {
      this.decorations = matcher.updateDeco(update, this.decorations);
    },
  }));
  return [plugin, facet.of((view) => view.plugin(plugin)?.decorations ?? Decoration.none)];
}

/** The rest of a wrapped line hangs under its start, so that nesting can be read in a narrow pane. */
export const HANGING_INDENT: Extension = decorating(
  new MatchDecorator({
    regexp: /^ +/g,
    decorate(add, from, to) {
      add(from, from, Decoration.line({ attributes: { style: `--hang: ${Math.min(to - from + 2, MAX_HANG)}ch` } }));
    },
  }),
  EditorView.decorations,
);

/** A query string has no spaces to wrap at. This makes it wrap between its fields. */
export const WHOLE_FIELDS: Extension = decorating(
  new MatchDecorator({ regexp: /&?[^&]+/g, decoration: Decoration.mark({ class: 'field' }) }),
  EditorView.outerDecorations,
);
