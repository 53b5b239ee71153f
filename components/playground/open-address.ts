import { followInAddress, onAddressChange, restoreView } from "@/components/workbench/address";
import {
  DEFAULT_VERSION,
  normalizeCode,
  sameSnippet,
  type Options,
  type Snippet,
} from "@/lib/compiler/snippet";
import { readLink, type ReadLink } from "@/lib/permalink/read";
import { store } from "@/lib/progress/browser-store";
import { snippetIn, uniqueId } from "@/lib/progress/drafts";
import { keepDraft, type DraftKeeper } from "@/lib/progress/keeper";
import { CURRENT, draftKey, draftRecord } from "@/lib/progress/records";
import { compilerFor } from "@/lib/worker/client";
import { resumeLastResult } from "@/lib/worker/last-result";
import type { Session } from "@/lib/worker/session";
import { WELCOME } from "./welcome";

export const PLAYGROUND = "play";

/** Left on a history entry that this page wrote, to tell a reload from someone's link. */
interface Mark {
  slot: string;
  writer: string;
}

export interface Opened {
  notices: string[];
  /** The visitor has a main draft, and the editor holds something else. */
  linked: boolean;
  /** What the official Playground would add to the options, if the link may come from there. */
  officialOptions?: Options;
}

export interface AddressFollower {
  keeper(): DraftKeeper | undefined;
  /** Opens another playground's address as a new history entry. */
  visit(url: URL): void;
  stop(): void;
}

function snippetFrom({
  code = "",
  fileType = "ts",
  options,
  version = DEFAULT_VERSION,
  libraries,
  packages,
}: ReadLink): Snippet {
  return { code: normalizeCode(code), fileType, options, version, libraries, packages };
}

function ownDraft(): Snippet | undefined {
  return store.read(draftKey(PLAYGROUND, CURRENT), draftRecord);
}

/** Edits to a link go to a slot of their own, so the main draft is never replaced. */
function slotFor(link: ReadLink): string {
  if (link.code === undefined) return CURRENT;
  const mark: Mark | undefined = history.state?.draft;
  // If another tab has written since, this tab's text was moved to a slot named for it.
  if (mark)
    return store.read(draftKey(PLAYGROUND, mark.slot), draftRecord)?.writer === mark.writer
      ? mark.slot
      : mark.writer;
  const own = ownDraft();
  return own && sameSnippet(own, snippetFrom(link)) ? CURRENT : uniqueId();
}

/** Loads what the address names into the session, now and whenever it changes. An embed stores nothing. */
export function openAddress(
  session: Session,
  embedded: boolean,
  onOpen: (opened: Opened) => void,
): AddressFollower {
  let keeper: DraftKeeper | undefined;
  let stops: (() => void)[] = [];
  const show = (snippet: Snippet): void => (keeper ? keeper.show(snippet) : session.edit(snippet));

  async function guessFileType(): Promise<void> {
    const { snippet } = session.state;
    if (!/<\/|\/>/.test(snippet.code)) return;
    const fileType = await compilerFor(snippet.version)
      .ask("fileType", snippet, [])
      // The check that follows meets the same trouble, and reports it.
      .catch(() => snippet.fileType);
    if (session.state.snippet === snippet) show({ ...snippet, fileType });
  }

  function open(): void {
    stops.forEach((stop) => stop());
    const link = readLink(location);
    const slot = embedded ? CURRENT : slotFor(link);
    const running = session.state.status !== "idle";
    session.close();
    const blank = embedded ? { ...WELCOME, code: "" } : WELCOME;
    session.edit(link.code !== undefined ? snippetFrom(link) : snippetIn(blank));
    if (!embedded) {
      keeper = keepDraft(session, PLAYGROUND, {
        slot,
        onSave(writer) {
          if (history.state?.draft?.writer !== writer)
            history.replaceState({ ...history.state, draft: { slot, writer } }, "");
        },
      });
      // An address without code can still ask for a version or options.
      if (location.hash === "") {
        const { snippet } = session.state;
        show({
          ...snippet,
          version: link.version ?? snippet.version,
          fileType: link.fileType ?? snippet.fileType,
          options: { ...snippet.options, ...link.options },
        });
      }
      stops = [keeper.stop, followInAddress(session), resumeLastResult(session)];
    }
    session.forgetHistory();
    restoreView(session, link);
    onOpen({
      notices: link.notices,
      linked: slot !== CURRENT && ownDraft() !== undefined,
      officialOptions: link.code === undefined ? undefined : link.officialOptions,
    });
    if (link.code !== undefined && !link.fileType) void guessFileType();
    if (running) session.start();
  }

  open();
  const stopListening = onAddressChange(open);
  return {
    keeper: () => keeper,
    visit({ search, hash }) {
      // The entry being left may be a moment behind its draft; its mark leads back to that.
      history.pushState(null, "", location.pathname + search + hash);
      open();
    },
    stop: () => [stopListening, ...stops].forEach((stop) => stop()),
  };
}
