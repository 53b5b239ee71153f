"use client";

import { useEffect, useId, type KeyboardEvent, type ReactNode } from "react";

export interface Tab {
  id: string;
  label: string;
  badge?: ReactNode;
  content: ReactNode;
}

interface Props {
  label: string;
  tabs: Tab[];
  selected: string;
  onSelect: (id: string) => void;
  /** Sits at the end of the row of tabs. */
  aside?: ReactNode;
}

/** Only the selected tab's content is mounted, so a closed panel costs nothing. */
export function Tabs({ label, tabs, selected, onSelect, aside }: Props): ReactNode {
  const id = useId();
  const active = tabs.find((tab) => tab.id === selected) ?? tabs[0];

  // Sideways only: `scrollIntoView` would also move the page.
  const activeId = active?.id;
  useEffect(() => {
    const tab = document.getElementById(id + activeId);
    tab?.parentElement?.scrollTo({ left: tab.offsetLeft - tab.parentElement.clientWidth / 2 });
  }, [id, activeId]);

  function move(event: KeyboardEvent, from: number): void {
    const to = { ArrowLeft: from - 1, ArrowRight: (from + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab) return;
    event.preventDefault();
    onSelect(tab.id);
    document.getElementById(id + tab.id)?.focus();
  }

  return (
    <div className="flex min-h-0 min-w-0 flex-col">
      <div className="flex h-10 shrink-0 items-center gap-2 border-b border-line pr-3 pl-1">
        <div
          role="tablist"
          aria-label={label}
          className="relative flex h-full min-w-0 grow overflow-x-auto [scrollbar-width:none]"
        >
          {tabs.map((tab, index) => (
            <button
              key={tab.id}
              id={id + tab.id}
              type="button"
              role="tab"
              aria-selected={tab === active}
              aria-controls={id}
              tabIndex={tab === active ? 0 : -1}
              onClick={() => onSelect(tab.id)}
              onKeyDown={(event) => move(event, index)}
              className="flex shrink-0 cursor-pointer items-center gap-1.5 border-y-2 border-transparent px-2 text-sm font-medium text-muted -outline-offset-2 sm:px-2.5 hover:text-ink aria-selected:border-b-accent aria-selected:text-ink"
            >
              {tab.label}
              {tab.badge}
            </button>
          ))}
        </div>
        {aside}
      </div>
      <div
        key={active?.id}
        id={id}
        role="tabpanel"
        tabIndex={0}
        aria-labelledby={id + active?.id}
        className="relative min-h-0 grow overflow-auto -outline-offset-2"
      >
        {active?.content}
      </div>
    </div>
  );
}
