import type { OptionInfo } from "../../lib/compiler/option-catalog";
import type { TypeScript } from "../../lib/compiler/typescript";

/** An entry of the compiler's own table of options, which its public types leave out. */
interface Declaration {
  name: string;
  type: string | Map<string, number | string>;
  element?: Declaration;
  description?: { message: string };
  category?: { message: string };
  defaultValueDescription?: unknown;
  strictFlag?: boolean;
  affectsSemanticDiagnostics?: boolean;
  affectsBindDiagnostics?: boolean;
  affectsSourceFile?: boolean;
  affectsEmit?: boolean;
  isFilePath?: boolean;
}

/** They change results, though the table marks them otherwise. */
const ALSO =
  /^(?:strict|lib|moduleResolution|resolveJsonModule|isolatedModules|declaration|allowArbitraryExtensions|allowImportingTsExtensions)$/;
/** They concern files on a disk, which a snippet does not have. */
const NOT =
  /map|^(?:out|emitBOM|newLine|noCheck|allowJs|composite|inlineSources|emitDeclarationOnly|noEmitOnError|assume)/i;

function declarationsOffered(ts: TypeScript): Declaration[] {
  const { optionDeclarations } = ts as unknown as { optionDeclarations: Declaration[] };
  return optionDeclarations
    .filter((option) => !option.isFilePath && !NOT.test(option.name))
    .filter(
      (option) =>
        ALSO.test(option.name) ||
        option.affectsSemanticDiagnostics ||
        option.affectsBindDiagnostics ||
        option.affectsSourceFile ||
        option.affectsEmit,
    );
}

/** Apart from the catalog, which every link needs: only the form of options shows these. */
export function optionDescriptions(ts: TypeScript): Record<string, string> {
  return Object.fromEntries(
    declarationsOffered(ts).map(({ name, description }) => [name, description?.message ?? ""]),
  );
}

export function optionCatalog(ts: TypeScript): OptionInfo[] {
  return declarationsOffered(ts).map(
    ({ name, type, element, category, strictFlag, defaultValueDescription }): OptionInfo => {
      const common = { name, category: category?.message ?? "" };
      if (type instanceof Map)
        return {
          ...common,
          kind: "enum",
          values: [...type].map(([label, value]) => [label, Number(value)]),
        };
      if (element?.type instanceof Map) return { ...common, kind: "list", items: [...element.type.keys()] };
      if (type !== "boolean") return { ...common, kind: "string" };
      return {
        ...common,
        kind: "boolean",
        followsStrict: strictFlag === true,
        onByDefault: defaultValueDescription === true,
      };
    },
  );
}
