import { X } from "lucide-react";
import { useId, type ReactNode } from "react";
import { Button } from "@/components/ui/Button";
import descriptions from "@/generated/option-descriptions.json" with { type: "json" };
import { validOptionValue, type OptionInfo } from "@/lib/compiler/option-catalog";
import type { OptionValue } from "@/lib/compiler/snippet";

interface Props {
  option: OptionInfo;
  value: OptionValue | undefined;
  changed: boolean;
  onChange: (value: OptionValue | undefined) => void;
}

export function descriptionOf({ name }: OptionInfo): string {
  return (descriptions as Record<string, string>)[name] ?? "";
}

function Control({ option, value, onChange, id }: Props & { id: string }): ReactNode {
  const common = { id, "aria-describedby": `${id}-about` };
  if (option.kind === "boolean") {
    return (
      <input
        {...common}
        type="checkbox"
        className="size-5"
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  }
  if (option.kind === "string") {
    return (
      <input
        {...common}
        className="field w-32"
        value={String(value ?? "")}
        onChange={({ target }) => onChange(target.value || undefined)}
      />
    );
  }
  const chosen = Array.isArray(value) ? value : [];
  const isList = option.kind === "list";
  const choices = isList
    ? option.items.filter((item) => !chosen.includes(item))
    : option.values.map(([name]) => name).filter((name) => validOptionValue(option, name) === name);
  return (
    <select
      {...common}
      className="field w-32"
      value={isList ? "" : String(value ?? "")}
      onChange={({ target }) => onChange(isList ? [...chosen, target.value] : target.value || undefined)}
    >
      <option value="">{chosen.length > 0 ? "add…" : "default"}</option>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}

export function OptionField(props: Props): ReactNode {
  const { option, value, changed, onChange } = props;
  const id = useId();
  const items = Array.isArray(value) ? value : [];
  return (
    <div className="flex items-start justify-between gap-4 border-b border-line py-2.5">
      <div className="min-w-0">
        <label htmlFor={id} className="font-mono text-sm font-medium wrap-anywhere">
          {option.name}
        </label>
        {changed && (
          <span className="ml-2 rounded bg-accent-soft px-1.5 py-0.5 text-xs text-accent">changed</span>
        )}
        <p id={`${id}-about`} className="text-sm text-muted">
          {descriptionOf(option)}
        </p>
        {items.map((item) => (
          <Button
            key={item}
            look="outline"
            icon={X}
            aria-label={`Remove ${item}`}
            className="mt-1 mr-1"
            onClick={() => onChange(items.length > 1 ? items.filter((other) => other !== item) : undefined)}
          >
            {item}
          </Button>
        ))}
      </div>
      <div className="shrink-0">
        <Control {...props} id={id} />
      </div>
    </div>
  );
}
