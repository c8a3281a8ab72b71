import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "removed-framework": {
    level: "error",
    summary: "A framework is no longer in the SDK.",
    help: "Move to the successor that the message names, or delete the feature. Then remove the import, and take the framework out of Link Binary With Libraries.",
  },
  "web-view": {
    level: "behaviour",
    summary: "The App Store refuses apps that use UIWebView.",
    help: "Use WKWebView and WKNavigationDelegate, in storyboards, xibs and dependencies too. JavaScript is evaluated asynchronously there, and cookies are not shared with URLSession.",
  },
  "raising-class": {
    level: "behaviour",
    summary: "A class still compiles, but raises an exception on today's systems.",
    help: "Replace it with the class that the message names. Search storyboards and xibs for it too, since loading one that has it is enough to crash.",
  },
  "open-url": {
    level: "behaviour",
    summary: "UIApplication's openURL(_:) no longer opens anything.",
    help: "Call open(url). If the Bool result was used, move that code into the completion handler, or ask canOpenURL(_:) first.",
  },
  "retired-callback": {
    level: "behaviour",
    summary: "A delegate method is no longer offered to Swift, and may not be called.",
    help: "Move its body to the successor that the message names, and remove the old method.",
  },
  "private-key": {
    level: "behaviour",
    summary: "Key-value coding asks UIKit for a private view, which raises an exception.",
    help: "Use the public API that the message names. A cast with as? does not help, because the exception comes first.",
  },
  "coder-mismatch": {
    level: "behaviour",
    summary: "A key is decoded in another form than it is encoded in.",
    help: "Swift 3 encodes an Int, Bool or Double as a scalar, and an optional one as an object. Decode with the method that the message names. To read archives of both forms, try decodeObject(forKey:) first, and fall back to the scalar's method.",
  },
  "unknown-default": {
    level: "advice",
    summary: "A switch over an SDK enum does not handle cases that the SDK may add.",
    help: "Add @unknown default with a safe fallback. Without it Swift 5 warns, and a case from a later system traps.",
  },
  "missing-cases": {
    level: "error",
    summary: "A switch over an SDK enum lacks cases that the SDK has gained.",
    help: "Handle the cases that the message lists, and add @unknown default. Some of them may exist on other platforms only; the compiler's fix-it adds just those that yours has.",
  },
});
