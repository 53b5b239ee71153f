import type { editor, IPosition, IRange, languages } from "monaco-editor/editor";
import type { Monaco } from "./api";
import { asCode, askAbout, documentationText, LANGUAGE, rangeOf, spanIn } from "./model";
import { registerNavigation } from "./navigation";
import { registerWhy } from "./why";

type LevelledHover = languages.Hover & { level: number };
type Suggestion = languages.CompletionItem & {
  origin?: { model: editor.ITextModel; offset: number; name: string };
};

function registerHover({ languages }: Monaco): void {
  languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, position, _token, context): Promise<LevelledHover | undefined> {
      const request = context?.verbosityRequest;
      const level = request
        ? Math.max(0, (request.previousHover as LevelledHover).level + request.verbosityDelta)
        : 0;
      const hover = await askAbout(model, (session) => session.hover(model.getOffsetAt(position), level));
      if (!hover) return undefined;
      const documentation = documentationText(hover.documentation);
      return {
        level,
        range: rangeOf(model, hover),
        contents: [asCode(hover.signature), ...(documentation ? [asCode(documentation, "plaintext")] : [])],
        canIncreaseVerbosity: hover.expandable,
        canDecreaseVerbosity: level > 0,
      };
    },
  });
}

function registerCompletions({ languages, Range }: Monaco): void {
  const {
    Class,
    Constant,
    Enum,
    EnumMember,
    Field,
    Function,
    Interface,
    Keyword,
    Method,
    Module,
    TypeParameter,
    Variable,
  } = languages.CompletionItemKind;
  const kinds: Record<string, languages.CompletionItemKind> = {
    class: Class,
    enum: Enum,
    "enum member": EnumMember,
    function: Function,
    "local function": Function,
    interface: Interface,
    type: Interface,
    keyword: Keyword,
    method: Method,
    module: Module,
    property: Field,
    getter: Field,
    string: Constant,
    "type parameter": TypeParameter,
  };
  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: [".", '"', "'", "`"],
    async provideCompletionItems(model, position, { triggerCharacter }) {
      const offset = model.getOffsetAt(position);
      // Read before the wait, since the text may move on.
      const line = model.getLineContent(position.lineNumber);
      const lineStart = offset - position.column + 1;
      const word = { start: lineStart + model.getWordUntilPosition(position).startColumn - 1, end: offset };
      const completions =
        (await askAbout(model, (session) => session.completions(offset, triggerCharacter))) ?? [];
      const suggestions = completions.map(
        ({ name, kind, sortText, insertText, replaces = word, optional }): Suggestion => {
          const [start, end] = [replaces.start - lineStart, Math.max(replaces.end, offset) - lineStart];
          const columns = (from: number, to: number): IRange =>
            new Range(position.lineNumber, from + 1, position.lineNumber, to + 1);
          // `?.name` and `["a name"]` replace the dot too. With the dot in their range they would outrank plain members.
          const replacesDot = kind !== "string" && line.startsWith(".", start) && start < end;
          return {
            label: optional ? `${name}?` : name,
            filterText: name,
            kind: kinds[kind] ?? Variable,
            sortText,
            insertText,
            range: columns(replacesDot ? start + 1 : start, end),
            additionalTextEdits: replacesDot ? [{ range: columns(start, start + 1), text: "" }] : undefined,
            origin: { model, offset, name },
          };
        },
      );
      return { suggestions };
    },
    async resolveCompletionItem(item: Suggestion) {
      const { origin } = item;
      const detail =
        origin &&
        (await askAbout(origin.model, (session) =>
          session.ask("completionDetail", origin.offset, origin.name),
        ));
      return {
        ...item,
        detail: detail?.signature,
        documentation: detail && documentationText(detail.documentation),
      };
    },
  });
}

function registerSignatureHelp({ languages }: Monaco): void {
  languages.registerSignatureHelpProvider(LANGUAGE, {
    signatureHelpTriggerCharacters: ["(", ",", "<"],
    signatureHelpRetriggerCharacters: [")"],
    async provideSignatureHelp(model, position: IPosition) {
      const help = await askAbout(model, (session) =>
        session.ask("signatureHelp", model.getOffsetAt(position)),
      );
      if (!help) return undefined;
      const signatures = help.signatures.map(({ parameters, ...signature }) => ({
        ...signature,
        parameters: parameters.map(({ start, end, documentation }) => ({
          label: [start, end] as [number, number],
          documentation,
        })),
      }));
      return { value: { ...help, signatures }, dispose() {} };
    },
  });
}

function registerInlayHints({ languages }: Monaco): void {
  languages.registerInlayHintsProvider(LANGUAGE, {
    async provideInlayHints(model, range) {
      const found =
        (await askAbout(model, (session) => session.ask("inlayHints", spanIn(model, range)))) ?? [];
      const hints = found.map(({ offset, text, spaceBefore, spaceAfter }) => ({
        position: model.getPositionAt(offset),
        label: text,
        kind: languages.InlayHintKind.Type,
        paddingLeft: spaceBefore,
        paddingRight: spaceAfter,
      }));
      return { hints, dispose() {} };
    },
  });
}

export function registerProviders(monaco: Monaco): void {
  registerHover(monaco);
  registerCompletions(monaco);
  registerSignatureHelp(monaco);
  registerInlayHints(monaco);
  registerNavigation(monaco);
  registerWhy(monaco);
}
