import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "unknown-receiver": {
    level: "error",
    summary: "characters may be a String's, but the receiver's type is not known.",
    help: "Option-click the receiver in Xcode. If it is a String or a Substring, delete .characters. Leave it on other types, such as NSEvent or AttributedString.",
  },
  "mutated-view": {
    level: "error",
    summary: "Code changes a string through a view that is gone, or whose slices have another type now.",
    help: "Apply the change to the String itself where it has the method. Otherwise copy it with var rest = text[...], change that, and assign String(rest) back.",
  },
  "index-offset": {
    level: "behaviour",
    summary: "A String.Index is made from an offset, or read as one, without its string.",
    help: "Strings are stored as UTF-8 now, so encodedOffset is wrong for any text that is not ASCII. Write String.Index(utf16Offset: n, in: text) and index.utf16Offset(in: text), or convert an NSRange with Range(_:in:).",
  },
  "index-from-integer": {
    level: "error",
    summary: "A string's index can no longer be made from an integer alone.",
    help: "Write String.Index(utf16Offset: n, in: text), with the string that the index is used on. For both ends of an NSRange, write Range(range, in: text).",
  },
  "index-arithmetic": {
    level: "error",
    summary: "A string's index is advanced or subtracted without its string.",
    help: "Ask the view that it belongs to: text.utf16.index(i, offsetBy: n) and text.utf16.distance(from: i, to: j). Keep to utf16, which is what the old code counted.",
  },
  "old-interpolation": {
    level: "behaviour",
    summary: "A type's initializers for string interpolation are no longer called.",
    help: "Whatever they did to the segments, such as escaping, is skipped. Declare a nested StringInterpolation type with appendLiteral and appendInterpolation, and build the value in init(stringInterpolation:).",
  },
  "pop-first": {
    level: "error",
    summary: "popFirst() is called on a String or one of its views.",
    help: "Keep the text in a Substring, or in a view of one, which has popFirst() and needs no copying. Or write text.isEmpty ? nil : text.removeFirst().",
  },
  "substring-method": {
    level: "advice",
    summary: "A deprecated substring method could not be rewritten.",
    help: "It builds with a warning. With a String.Index, write String(text[i...]), String(text[..<i]) or String(text[range]). Leave NSString's methods, which take integers.",
  },
  "view-slice": {
    level: "error",
    summary: "A slice of a string's UTF-8 or UTF-16 view has another type than the view.",
    help: "Declare the variable or parameter as Substring.UTF8View or Substring.UTF16View, and start from Substring(text).utf8 or .utf16.",
  },
});
