import catalog from "../../generated/option-catalog.json" with { type: "json" };
import { DEFAULT_OPTIONS, type Options, type OptionValue } from "./snippet";

export type OptionInfo = { name: string; category: string } & (
  | { kind: "boolean"; followsStrict: boolean; onByDefault: boolean }
  | { kind: "enum"; values: [name: string, number: number][] }
  | { kind: "list"; items: string[] }
  | { kind: "string" }
);

/** The options that can change a snippet's results, taken from the compiler at build time so the page need not load it. */
export const OPTION_CATALOG = catalog as OptionInfo[];

export function optionNamed(name: string): OptionInfo | undefined {
  return OPTION_CATALOG.find((option) => option.name === name);
}

/** The value in tsconfig spelling, or undefined when the option cannot take it. Enums also take their numbers. */
export function validOptionValue(option: OptionInfo, value: unknown): OptionValue | undefined {
  switch (option.kind) {
    case "boolean":
      return typeof value === "boolean" ? value : undefined;
    case "string":
      return typeof value === "string" ? value : undefined;
    case "enum": {
      if (typeof value !== "string" && typeof value !== "number") return undefined;
      const text = String(value).toLowerCase();
      const found = option.values.find(([name, number]) => name === text || String(number) === text);
      // `es6` and `es2015` are one value; the later name is the usual one.
      return found && option.values.findLast(([name, number]) => number === found[1] && name !== "node")?.[0];
    }
    case "list": {
      const items = Array.isArray(value)
        ? value.map((item) => (typeof item === "string" ? item.toLowerCase() : ""))
        : [""];
      return items.every((item) => option.items.includes(item)) ? items : undefined;
    }
  }
}

/** What an option is when it is not set, given the others. Undefined where the compiler derives it. */
export function defaultOf(option: OptionInfo, others: Options): OptionValue | undefined {
  const ours = DEFAULT_OPTIONS[option.name];
  if (ours !== undefined || option.kind !== "boolean") return ours;
  return option.followsStrict ? (others.strict ?? DEFAULT_OPTIONS.strict) : option.onByDefault;
}
