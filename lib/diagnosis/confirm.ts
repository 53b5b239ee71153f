import { diagnosisOf, type Finding, type Findings } from "./answer";
import type { Proposal } from "./fixes/proposal";
import { tryProposals, type Tried } from "./fixes/search";
import { inOrder } from "./fixes/trial/copy";
import type { Passed } from "./fixes/trial/trial";
import { placeAt } from "./render/places";
import { say } from "./render/prose";
import type { Diagnosis, FixResult, TrialHost } from "./types";

/** Where the cause could not say what to change, a working fix does. */
function withPlaceOf(
  { session }: Findings,
  diagnosis: Diagnosis,
  { proposal, fix: { kind } }: Passed,
): Diagnosis {
  const { ts, program } = session;
  // The fix's own edits may also remove what it leaves unused, which is no place of the cause.
  const located = inOrder(proposal.edits).flatMap((edit) => {
    const file = program.getSourceFile(edit.fileName);
    const isImport = file?.statements.some(
      (statement) =>
        ts.isImportDeclaration(statement) && statement.pos <= edit.start && edit.start <= statement.end + 2,
    );
    return file && !isImport && !edit.text.trimStart().startsWith("import ")
      ? [placeAt(session, file, edit, say`the fix goes here`, "change")]
      : [];
  });
  const known = diagnosis.places.find((place) =>
    located.some(({ fileName, line }) => fileName === place.fileName && line === place.line),
  );
  const first = known ?? located[0];
  // A change of code may only work around the cause, so it says less about where that is.
  if (!first || !diagnosis.cause || kind !== "types" || diagnosis.places[0]?.role === "change")
    return diagnosis;
  return { ...diagnosis, places: [first, ...diagnosis.places.filter((place) => place !== first)] };
}

/** Tries the fixes of each cause, best cause first. One that works confirms its cause over others as strong. */
export function* confirm(found: Findings, group: string, host: TrialHost): Generator<FixResult, FixResult> {
  const { session, subject, findings, inquiry } = found;
  const authors = new Map<Proposal, Finding>();
  const faults = [...found.faults];
  let isFixed = false;

  function* proposals(): Generator<Proposal> {
    for (const finding of findings) {
      // A lesser cause would only work around one that has a fix.
      if (finding.claim.strength === "related" || isFixed) return;
      try {
        for (const proposal of finding.claim.fixes?.() ?? []) {
          if (!proposal) continue;
          authors.set(proposal, finding);
          yield proposal;
        }
      } catch (error) {
        faults.push(`${finding.cause.id}: ${error instanceof Error ? error.message : String(error)}`);
      }
    }
  }

  function resultOf({ passed, exhausted, faults: ofTrials }: Tried): FixResult {
    const confirmed = findings.find((finding) =>
      passed.some(({ proposal, fix }) => authors.get(proposal) === finding && fix.kind !== "assertion"),
    );
    const best =
      confirmed && confirmed.claim.strength === findings[0]?.claim.strength ? confirmed : findings[0];
    const ranked = best ? [best, ...findings.filter((finding) => finding !== best)] : findings;
    const diagnosis = {
      ...diagnosisOf({ ...found, findings: ranked, faults: [...faults, ...ofTrials] }),
      group,
    };
    const [first] = passed;
    const isOwn = first && authors.get(first.proposal) === best;
    return {
      fixes: passed.map(({ fix }) => fix),
      exhausted,
      diagnosis: isOwn ? withPlaceOf(found, diagnosis, first) : diagnosis,
    };
  }

  const trials = tryProposals(session, subject, proposals(), host);
  let last: { key: string; result: FixResult } | undefined;
  for (;;) {
    const wasShortened = !!inquiry?.shortened;
    const { value, done } = trials.next();
    // A proposal's title may cut a type short, which says nothing of the answer.
    if (inquiry) inquiry.shortened = wasShortened;
    if (done) return resultOf(value);
    isFixed = value.passed.some(({ fix }) => fix.kind !== "assertion");
    const key = JSON.stringify(value.passed.map(({ fix }) => fix.edits));
    if (last?.key !== key) last = { key, result: resultOf(value) };
    yield last.result;
  }
}
