import { Editor, loader } from "@monaco-editor/react";
import type { editor } from "monaco-editor/editor";
import { useEffect, useMemo, type ComponentType, type ReactNode } from "react";
import { EDITOR_LABEL, METRICS, type EditorProps } from "../editor";
import type { Monaco } from "./api";
import { bindSession } from "./bind";
import { LANGUAGE } from "./model";
import { registerProviders } from "./providers";
import { followTheme, THEME } from "./theme";

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: EDITOR_LABEL,
  fontSize: METRICS.fontSize,
  lineHeight: METRICS.lineHeight,
  padding: { top: METRICS.padding, bottom: METRICS.padding },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  tabSize: 2,
  detectIndentation: false,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
  overviewRulerBorder: false,
  renderLineHighlightOnlyWhenFocus: true,
  bracketPairColorization: { enabled: false },
  fixedOverflowWidgets: true,
  wordBasedSuggestions: "off",
  quickSuggestions: { other: "on", strings: "on", comments: "off" },
  hover: { above: false, delay: 200 },
  wordWrap: "on",
  wrappingIndent: "indent",
  folding: false,
  renderFinalNewline: "on",
  hideCursorInOverviewRuler: true,
  // A plain text area works with more input methods and assistive tools.
  editContext: false,
};

export function editorWith(monaco: Monaco, fontFamily: string): ComponentType<EditorProps> {
  // Without this the wrapper fetches an old Monaco from a CDN.
  loader.config({ monaco });
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setMonarchTokensProvider(LANGUAGE, monaco.grammar.language);
  monaco.languages.setLanguageConfiguration(LANGUAGE, monaco.grammar.conf);
  registerProviders(monaco);
  const { KeyMod, KeyCode } = monaco;
  // The site's search takes Ctrl+K, which Monaco's own hover key starts with. Format gets one key on every system.
  monaco.editor.addKeybindingRules([
    {
      keybinding: KeyMod.CtrlCmd | KeyCode.KeyI,
      command: "editor.action.showHover",
      when: "editorTextFocus",
    },
    {
      keybinding: KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF,
      command: "editor.action.formatDocument",
      when: "editorTextFocus",
    },
  ]);

  return function MonacoEditor({ session, inlayHints, onReady }: EditorProps): ReactNode {
    useEffect(() => followTheme(monaco), []);
    const options = useMemo(
      () => ({ ...OPTIONS, fontFamily, inlayHints: { enabled: inlayHints ? "on" : "off" } as const }),
      [inlayHints],
    );
    return (
      // The class carries the theme's colours to the context menu, which opens beside the editor and not inside it.
      <div className="monaco-component absolute inset-0">
        <Editor
          // Uncontrolled: a `value` that lags behind the keyboard would lose keystrokes.
          defaultValue={session.state.snippet.code}
          defaultLanguage={LANGUAGE}
          theme={THEME}
          loading={null}
          // The wrapper hides its box until the editor exists, which would then be laid out twice and be seen to move.
          className="absolute inset-0 block!"
          options={options}
          onMount={(instance) => {
            bindSession(monaco, instance, session);
            onReady();
          }}
        />
      </div>
    );
  };
}
