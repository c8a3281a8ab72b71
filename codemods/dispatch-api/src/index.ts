import { defineCodemod, Draft, type Codemod, type Rule } from "@swift-codemods/core";
import { rewriteCalls, SPELLERS } from "./calls.ts";
import { asCall, type Context } from "./context.ts";
import { FINDINGS } from "./findings.ts";
import { reportLeftovers } from "./leftovers.ts";
import { renameTypesAndConstants } from "./names.ts";
import { rewriteOnce } from "./once.ts";

/** Later Swift still imports a few of the C names, so there a file must call a function that is gone. */
const STILL_IMPORTED = ["dispatch_time", "dispatch_walltime", "dispatch_get_specific"];
const GONE = [...SPELLERS.keys(), "dispatch_once"].filter((name) => !STILL_IMPORTED.includes(name));

const overlay: Rule = (given) => {
  const { file, project } = given;
  const callsCApi = () => file.calls(GONE).some((call) => asCall(call, project) && !file.isUnreachable(call));
  if (project.versionOf(file) > 2 && !callsCApi()) return;
  const draft = new Draft(file);
  const context: Context = { ...given, draft, edit: draft.editor(), settled: new Set() };
  renameTypesAndConstants(context);
  rewriteCalls(context);
  rewriteOnce(context);
  reportLeftovers(context);
  draft.commit(given.edit);
};

export const dispatchApi: Codemod = defineCodemod({
  name: "dispatch-api",
  summary: "Move libdispatch's C functions, types and constants to the Dispatch overlay.",
  description:
    "Times keep their values, results that were compared with 0 become .success or .timedOut, and dispatch_once becomes a static constant.",
  proposal: "SE-0088",
  isUpgrade: true,
  triggers: ["dispatch_", "DISPATCH_"],
  findings: FINDINGS,
  examples: [
    {
      before: "dispatch_async(dispatch_get_main_queue()) { reload() }",
      after: "DispatchQueue.main.async { reload() }",
    },
    {
      before: "dispatch_after(dispatch_time(DISPATCH_TIME_NOW, Int64(2 * NSEC_PER_SEC)), queue) { retry() }",
      after: "queue.asyncAfter(deadline: .now() + 2) { retry() }",
    },
  ],

  rules: [overlay],
});

export default dispatchApi;
