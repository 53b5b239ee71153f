import type { editor, languages } from "monaco-editor/editor";
import type { Definition } from "@/lib/compiler/navigate";
import type { Monaco } from "./api";
import { askAbout, LANGUAGE, rangeOf, textEdit, workspaceEdit } from "./model";

/** A lib or a package file gets a model of its own, for the peek view to show. */
function locationOf(
  monaco: Monaco,
  model: editor.ITextModel,
  { outside, ...span }: Definition,
): languages.Location {
  if (!outside) return { uri: model.uri, range: rangeOf(model, span) };
  const uri = monaco.Uri.file(outside.fileName);
  const other = monaco.editor.getModel(uri) ?? monaco.editor.createModel(outside.text, LANGUAGE, uri);
  if (other.getValueLength() !== outside.text.length) other.setValue(outside.text);
  return { uri, range: rangeOf(other, span) };
}

/** Definitions, references, and the providers that change the text. */
export function registerNavigation(monaco: Monaco): void {
  const { languages } = monaco;
  languages.registerDefinitionProvider(LANGUAGE, {
    async provideDefinition(model, position) {
      await askAbout(model, (session) => session.loadDocumentation());
      const definitions = await askAbout(model, (session) =>
        session.ask("definitions", model.getOffsetAt(position)),
      );
      return definitions?.map((definition) => locationOf(monaco, model, definition));
    },
  });
  // There is one editor, so a definition in another file opens in place.
  monaco.editor.registerEditorOpener({
    openCodeEditor(source, resource) {
      if (resource.toString() === source.getModel()?.uri.toString()) return false;
      source.trigger("inference-lab", "editor.action.peekDefinition", undefined);
      return true;
    },
  });
  languages.registerReferenceProvider(LANGUAGE, {
    async provideReferences(model, position) {
      const spans = await askAbout(model, (session) =>
        session.ask("references", model.getOffsetAt(position)),
      );
      return spans?.map((span) => locationOf(monaco, model, span));
    },
  });
  languages.registerRenameProvider(LANGUAGE, {
    async provideRenameEdits(model, position, newName) {
      const rename = await askAbout(model, (session) =>
        session.ask("rename", model.getOffsetAt(position), newName),
      );
      if (!rename) return undefined;
      return "refused" in rename
        ? { edits: [], rejectReason: rename.refused }
        : workspaceEdit(model, rename.edits);
    },
  });
  languages.registerDocumentFormattingEditProvider(LANGUAGE, {
    async provideDocumentFormattingEdits(model) {
      const edits = await askAbout(model, (session) => session.ask("format"));
      return edits?.map((edit) => textEdit(model, edit));
    },
  });
}
