import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "private-namesake": {
    level: "error",
    summary: "A private declaration must become more visible, and another file has its name too.",
    help: "Rename it to something unique in the module, and give it the access that the message names. For an alias, writing its type out at the use is enough.",
  },
  "implicit-initializer": {
    level: "error",
    summary: "A public default argument or inlinable code calls an implicit initializer, which is internal.",
    help: "Write the initializer out in the type, as public or as @usableFromInline. A struct then loses its memberwise initializer, so write that out too if it is used.",
  },
  "open-in-extension": {
    level: "error",
    summary: "An open member of an extension can be overridden only if it is @objc.",
    help: "If subclasses override it, add @objc or move it into the class's body. Otherwise change open to public.",
  },
  "hidden-witness": {
    level: "error",
    summary: "A class became public, and members that satisfy its public protocols did not.",
    help: "Build, and mark public each member that the compiler names. If the class should stay internal, make its subclass internal too.",
  },
  "forwarded-autoclosure": {
    level: "error",
    summary: "An @autoclosure parameter may be passed on to another one.",
    help: "Look at the callee. If its parameter is an @autoclosure too, add () after the argument; it is still evaluated lazily. If it takes a plain closure, leave it.",
  },
  "cannot-be-unavailable": {
    level: "error",
    summary: "A stored property or a protocol's requirement is marked unavailable.",
    help: "Delete it if no client needs the message. Otherwise keep the attribute on a computed property, or on a member of a protocol extension, whose body calls fatalError().",
  },
  "old-specialize": {
    level: "error",
    summary: "@_specialize has its old form.",
    help: "Name each generic parameter: @_specialize(where T == Int, U == String). The attribute only affects speed, so deleting it is safe too.",
  },
  "overlapping-access": {
    level: "error",
    summary: "A variable is used while a call has exclusive access to it.",
    help: "Copy what is needed into a local before the call, or use the closure's own parameter. To change the value, work on a local var and assign it back. For a struct or a local this does not build, and for a property of a class it traps at run time.",
  },
  "non-escaping-argument": {
    level: "error",
    summary: "A non-escaping closure parameter is passed to another one.",
    help: "Wrap the call in withoutActuallyEscaping(argument) { argument in … }, or declare one of the two parameters @escaping.",
  },
  "observer-recursion": {
    level: "behaviour",
    summary:
      "A property observer sets the same property of another instance, which now runs that one's observers.",
    help: "Objects that refer to each other can now recurse for ever. Assign only when the value differs, or set a private stored property that has no observer.",
  },
  "self-in-initial-value": {
    level: "behaviour",
    summary: "self in a property's initial value is not the instance.",
    help: "It is NSObject's method self, so a target or delegate that is set this way is wrong, though it compiles. Declare the property as lazy var, with its type written out.",
  },
  "foreign-initializer": {
    level: "error",
    summary: "An initializer in an extension of another module's struct sets properties directly.",
    help: "Begin with self.init(…), calling an initializer of that module, and set the remaining properties afterwards.",
  },
  "operator-body": {
    level: "error",
    summary: "An operator's declaration still has Swift 2's numeric precedence.",
    help: "Run legacy-syntax, or declare a precedencegroup with its associativity and with higherThan and lowerThan for its neighbours, and write infix operator <> : ThatGroup.",
  },
  "class-initialize": {
    level: "error",
    summary: "A class overrides initialize() or load().",
    help: "Move the body to a static function that does its work once, for example by reading a static let. Call it from application(_:didFinishLaunchingWithOptions:) or from the class's initializers.",
  },
  "narrowed-self": {
    level: "error",
    summary: "An override returns its own class where the original returns Self.",
    help: "Make the class final, or return Self and create the result with type(of: self).init(…) through a required initializer.",
  },
  "private-redeclaration": {
    level: "error",
    summary: "Two private members of one type in one file have the same name.",
    help: "A type and its extensions in a file now share private members. Rename one together with the uses in its own extension, or delete one if both do the same.",
  },
  "ignored-conformance": {
    level: "behaviour",
    summary:
      "The library now has a conformance that the project declared, so generic code uses the library's.",
    help: "Check that the library's implementation means what yours did, and delete the members that only served the conformance. If it does not, wrap the value in a type of your own.",
  },
});
