@_exported import ObjectiveC

public struct ObjCBool { let isTrue: Bool }

public struct Selector: ExpressibleByStringLiteral {
    let address: OpaquePointer? = nil
    public init(_ text: String) {}
    public init(stringLiteral text: String) {}
}

extension NSObject: Hashable {
    public static func == (one: NSObject, other: NSObject) -> Bool { true }
    public func hash(into hasher: inout Hasher) {}
}
