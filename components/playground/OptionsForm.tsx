import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/Button";
import { useNotices } from "@/components/ui/useNotices";
import { useSession } from "@/components/workbench/useSession";
import { defaultOf, OPTION_CATALOG, type OptionInfo } from "@/lib/compiler/option-catalog";
import type { OptionValue } from "@/lib/compiler/snippet";
import { readTsconfig } from "@/lib/input/tsconfig";
import type { Session } from "@/lib/worker/session";
import { descriptionOf, OptionField } from "./OptionField";

const FIRST = ["strict", "target", "lib", "module", "jsx"];
const CHECKING = "Type Checking";

function groupOf({ name, category }: OptionInfo): string {
  return FIRST.includes(name) ? "Most used" : category;
}

/** `strict` leads its group. */
const ORDERED = OPTION_CATALOG.toSorted((a, b) => FIRST.indexOf(a.name) - FIRST.indexOf(b.name));
const GROUPS = [...new Set(["Most used", CHECKING, ...OPTION_CATALOG.map(groupOf)])];

function TsconfigBox({ session }: { session: Session }): ReactNode {
  const [text, setText] = useState("");
  const notices = useNotices();
  function apply(): void {
    const { options, notices: skipped } = readTsconfig(text);
    if (options) session.edit({ options });
    notices.replace(options ? ["The options were applied.", ...skipped] : skipped);
  }
  return (
    <details className="mt-4 rounded-lg border border-line">
      <summary className="cursor-pointer px-3 py-2 text-sm font-medium">Paste a tsconfig.json</summary>
      <div className="px-3 pb-3">
        <textarea
          aria-label="tsconfig.json"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
          className="field mb-1 h-36 w-full font-mono"
        />
        <Button look="primary" onClick={apply}>
          Apply
        </Button>
      </div>
      {notices.list}
    </details>
  );
}

export default function OptionsForm({ session }: { session: Session }): ReactNode {
  const options = useSession(session, ({ snippet }) => snippet.options);
  const [filter, setFilter] = useState("");
  const matching = ORDERED.filter((option) =>
    `${option.name} ${descriptionOf(option)}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );

  function set(option: OptionInfo, value: OptionValue | undefined): void {
    const next = { ...options };
    if (value === undefined || value === defaultOf(option, options)) delete next[option.name];
    else next[option.name] = value;
    session.edit({ options: next });
  }

  return (
    <>
      <div className="flex gap-2">
        <input
          type="search"
          aria-label="Filter options"
          placeholder="Filter options"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
          className="field min-w-0 grow"
        />
        <Button
          look="outline"
          disabled={Object.keys(options).length === 0}
          onClick={() => session.edit({ options: {} })}
        >
          Reset to defaults
        </Button>
      </div>
      <TsconfigBox session={session} />
      {matching.length === 0 && <p className="mt-6 text-sm text-muted">No option matches.</p>}
      {GROUPS.filter((group) => matching.some((option) => groupOf(option) === group)).map((group) => (
        <section key={group} className="mt-6">
          <h3 className="eyebrow">{group}</h3>
          {matching
            .filter((option) => groupOf(option) === group)
            .map((option) => (
              <OptionField
                key={option.name}
                option={option}
                value={options[option.name] ?? defaultOf(option, options)}
                changed={option.name in options}
                onChange={(value) => set(option, value)}
              />
            ))}
        </section>
      ))}
    </>
  );
}
