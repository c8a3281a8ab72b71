import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "removed-member": {
    level: "error",
    summary: "A member of the standard library is gone, and this use could not be rewritten.",
    help: "Write what the message shows. Where the member was passed as a value, pass a closure that calls its successor.",
  },
  "deprecated-api": {
    level: "advice",
    summary: "A member of the standard library is deprecated, and this use could not be rewritten.",
    help: "It builds with a warning. Write what the message shows when you next touch the code.",
  },
  "possibly-removed-member": {
    level: "error",
    summary: "A member may be one that the standard library removed, but its receiver's type is not known.",
    help: "Option-click the receiver in Xcode. If it has the type in the message, write the successor; otherwise leave it. Installing the dependencies and running again settles many of these.",
  },
  "possibly-deprecated-member": {
    level: "advice",
    summary:
      "A member may be one that the standard library deprecated, but its receiver's type is not known.",
    help: "Build, and if the compiler warns here, write the successor that the message shows. Otherwise leave it.",
  },
  "name-taken": {
    level: "error",
    summary: "The library's new name would call a member of the project's, so the use keeps the old name.",
    help: "Look at the member that the message cites. Delete it if the library's does the same; otherwise rename it and its uses. Then run again.",
  },
  "flat-map": {
    level: "advice",
    summary: "A flatMap may be the one that became compactMap.",
    help: "Write compactMap if the receiver is a sequence and the closure returns an optional or a single value; the compiler warns of just those. Keep flatMap on an optional, and where sequences are joined.",
  },
  "flat-map-of-strings": {
    level: "behaviour",
    summary: "A flatMap from Swift 3 may now join the characters of strings.",
    help: "Look at the closure's result. If it is a String, this now gives an array of Character, so write map. If it is an optional, write compactMap. Keep flatMap where arrays or other sequences are joined.",
  },
  "filter-result": {
    level: "error",
    summary: "filter on a dictionary, set or string no longer returns an array.",
    help: "Give the result an array type, as in let matches: [Element]? = items?.filter(…), which chooses the old overload. Or keep the new result, and adapt what uses it.",
  },
  "sequence-subsequence": {
    level: "error",
    summary: "SubSequence is used on a type that is only a Sequence.",
    help: "Constrain the type to Collection if all callers pass one. Otherwise name the type that the call returns now, such as PrefixSequence, or convert the result with Array(…).",
  },
  "element-name": {
    level: "error",
    summary: "A sequence's own Element is not the type of its elements.",
    help: "Rename the case, generic parameter or alias, for example to Value, together with the associated types that it satisfies. Collection then infers Element from the subscript.",
  },
  "iterator-type": {
    level: "error",
    summary: "An iterator type became nested in its sequence, and takes other generic arguments.",
    help: "Write the type that the message names, with the base sequence as its argument: EnumeratedSequence<[Int]>.Iterator. Where only the iterator's type is at hand, wrap it as IteratorSequence<I>.",
  },
  "gained-conformance": {
    level: "behaviour",
    summary: "The library now has a conformance that the project declares too.",
    help: "The compiler only warns, but sets, dictionaries and generic code use the library's implementation. Check that it means what yours did, and delete yours. If it does not, wrap the value in a type of your own.",
  },
  "merged-ranges": {
    level: "error",
    summary: "Extensions of a countable range and of the plain range now declare the same thing.",
    help: "CountableRange is an alias of Range, and CountableClosedRange of ClosedRange. Keep one conformance and one of each member, usually the plain range's, and move any behaviour that differs into it.",
  },
  "lost-witness": {
    level: "error",
    summary: "A library type met a protocol of yours with a member that is gone.",
    help: "Implement the requirement in this extension by calling the member's successor, or give the requirement the successor's name.",
  },
  "renamed-override": {
    level: "error",
    summary: "An override has a name that the library has changed.",
    help: "Give the override the name and labels that the message shows, and do the same to its call of super.",
  },
  "overlapping-swap": {
    level: "error",
    summary: "swap is given two elements of one collection.",
    help: "Compute both indices into constants, and call collection.swapAt(i, j). For nested elements, copy one to a constant and assign both.",
  },
  "dangling-pointer": {
    level: "error",
    summary: "A pointer to an array or variable is offset with +, and does not outlive that.",
    help: "Move the call into withUnsafeMutableBufferPointer { … } and offset its baseAddress there. Keep the pointer inside the closure.",
  },
  "kept-pointer": {
    level: "behaviour",
    summary: "A pointer to an array's elements or to a variable is used after the call that made it.",
    help: "Its memory may be freed by then, above all in an optimized build. Do the work inside withUnsafeBufferPointer { … }, withUnsafePointer(to:) { … } or withUnsafeBytes { … }.",
  },
  "playground-quick-look": {
    level: "error",
    summary: "CustomPlaygroundQuickLookable is gone, and this use could not be rewritten.",
    help: "Conform to CustomPlaygroundDisplayConvertible. Its playgroundDescription returns the string, number, image or other value itself.",
  },
  "typed-data-pointer": {
    level: "advice",
    summary: "Data's withUnsafeBytes or withUnsafeMutableBytes takes a deprecated typed pointer.",
    help: "Let the closure take the raw buffer, and get the pointer with bindMemory(to:).baseAddress. That is nil for empty data, so handle this case, and do not force it.",
  },
  "nil-for-c-function": {
    level: "error",
    summary: "On Linux, a C function no longer takes an optional pointer.",
    help: "Unwrap the argument with if let or guard let. Skip the call for nil, or give the result that the C function gave for NULL.",
  },
  "linux-module": {
    level: "error",
    summary: "On Linux, a type has moved from Foundation to another module.",
    help: "Import FoundationNetworking or FoundationXML under #if canImport(…), and drop the qualifier Foundation. If a type of yours has the same name, declare an alias in each branch. Apple's platforms are not affected.",
  },
});
