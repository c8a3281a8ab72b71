// The part of Swift's standard library whose types a codemod can rely on. This is read, never compiled.
// A member that is left out is unknown, so a member that is listed must have all its common overloads.
//
// `= _` marks a parameter with a default value, and _Unknown a type that is not worth spelling out.
// _Scalar marks what Objective-C takes by value. _ObjectiveCType names the class that a struct bridges to.

protocol _Scalar {}
protocol _Pointer {}
protocol _Number: _Scalar, LosslessStringConvertible {}

protocol Any {}
protocol AnyObject {}
typealias AnyClass = AnyObject.Type
typealias Void = ()
enum Never {}
protocol Error {}
typealias ErrorType = Error
typealias ErrorProtocol = Error

protocol Equatable {}
protocol Hashable: Equatable {}
protocol Comparable: Equatable {}
protocol Identifiable {}
protocol Sendable {}
protocol Codable {}
protocol Decodable {}
protocol Encodable {}
protocol Decoder {}
protocol Encoder {}
protocol Hasher {}
protocol CaseIterable {}
protocol RawRepresentable {}
protocol OptionSet: RawRepresentable {}
typealias OptionSetType = OptionSet
protocol CustomStringConvertible { var description: String { get } }
protocol CustomDebugStringConvertible { var debugDescription: String { get } }
protocol CustomReflectable {}
protocol CustomPlaygroundQuickLookable {}
protocol LosslessStringConvertible: CustomStringConvertible {}
protocol TextOutputStream {}
protocol TextOutputStreamable {}
protocol CVarArg {}
protocol IteratorProtocol {}
protocol Sequence {}
protocol Collection: Sequence {}
protocol MutableCollection: Collection {}
protocol BidirectionalCollection: Collection {}
protocol RandomAccessCollection: BidirectionalCollection {}
protocol RangeReplaceableCollection: Collection {}
protocol StringProtocol: BidirectionalCollection, LosslessStringConvertible {}
protocol ExpressibleByArrayLiteral {}
protocol ExpressibleByBooleanLiteral {}
protocol ExpressibleByDictionaryLiteral {}
protocol ExpressibleByFloatLiteral {}
protocol ExpressibleByIntegerLiteral {}
protocol ExpressibleByNilLiteral {}
protocol ExpressibleByStringLiteral {}

struct Bool: _Number {}
struct Int: _Number { static let max: Int; static let min: Int }
struct Int8: _Number { static let max: Int8; static let min: Int8 }
struct Int16: _Number { static let max: Int16; static let min: Int16 }
struct Int32: _Number { static let max: Int32; static let min: Int32 }
struct Int64: _Number { static let max: Int64; static let min: Int64 }
struct UInt: _Number { static let max: UInt; static let min: UInt }
struct UInt8: _Number { static let max: UInt8; static let min: UInt8 }
struct UInt16: _Number { static let max: UInt16; static let min: UInt16 }
struct UInt32: _Number { static let max: UInt32; static let min: UInt32 }
struct UInt64: _Number { static let max: UInt64; static let min: UInt64 }
protocol _Real: _Number {
    static var pi: Self { get }
    static var nan: Self { get }
    static var infinity: Self { get }
    static var greatestFiniteMagnitude: Self { get }
    static var leastNormalMagnitude: Self { get }
    static var leastNonzeroMagnitude: Self { get }
    static var ulpOfOne: Self { get }
    func rounded(_ rule: FloatingPointRoundingRule = _) -> Self
}
struct Float: _Real {}
struct Double: _Real {}
enum FloatingPointRoundingRule {}
typealias Float32 = Float
typealias Float64 = Double
typealias CBool = Bool
typealias CChar = Int8
typealias CShort = Int16
typealias CInt = Int32
typealias CLong = Int
typealias CLongLong = Int64
typealias CUnsignedChar = UInt8
typealias CUnsignedShort = UInt16
typealias CUnsignedInt = UInt32
typealias CUnsignedLong = UInt
typealias CUnsignedLongLong = UInt64
typealias CFloat = Float
typealias CDouble = Double

struct OpaquePointer: _Pointer {}
typealias COpaquePointer = OpaquePointer
struct UnsafeRawPointer: _Pointer {}
struct UnsafeMutableRawPointer: _Pointer {}
struct UnsafePointer<Pointee>: _Pointer { var pointee: Pointee }
struct UnsafeMutablePointer<Pointee>: _Pointer { var pointee: Pointee }
struct AutoreleasingUnsafeMutablePointer<Pointee>: _Pointer { var pointee: Pointee }
struct UnsafeBufferPointer<Element> {}
struct UnsafeMutableBufferPointer<Element> {}
struct CVaListPointer: _Scalar {}
struct Unmanaged<Instance>: _Pointer {
    static func passRetained(_ value: Instance) -> Unmanaged<Instance> {}
    static func passUnretained(_ value: Instance) -> Unmanaged<Instance> {}
    static func fromOpaque(_ pointer: UnsafeRawPointer) -> Unmanaged<Instance> {}
    func takeRetainedValue() -> Instance {}
    func takeUnretainedValue() -> Instance {}
    func toOpaque() -> UnsafeMutableRawPointer {}
    func retain() -> Unmanaged<Instance> {}
    func autorelease() -> Unmanaged<Instance> {}
    func release() {}
}

enum Optional<Wrapped> {
    func map<Result>(_ transform: (Wrapped) -> Result) -> Result? {}
    func flatMap<Result>(_ transform: (Wrapped) -> Result?) -> Result? {}
}
enum Result<Success, Failure> {}
struct AnyHashable { typealias _ObjectiveCType = NSObject }
struct ObjectIdentifier {}
struct Mirror {}
struct ManagedBufferPointer<Header, Element> {}
struct StaticString {}
struct Character: LosslessStringConvertible {}
struct UnicodeScalar: _Scalar, LosslessStringConvertible {}
struct Substring: StringProtocol {}
struct AnySequence<Element> {}
struct AnyIterator<Element> {}
class KeyPath<Root, Value> {}

protocol _Elements: Collection {
    associatedtype Element
    var count: Int { get }
    var isEmpty: Bool { get }
    var first: Element? { get }
    var last: Element? { get }
    func first(where predicate: (Element) -> Bool) -> Element?
    func contains(_ element: Element) -> Bool
    func contains(where predicate: (Element) -> Bool) -> Bool
    func forEach(_ body: (Element) -> Void)
    func map<Result>(_ transform: (Element) -> Result) -> [Result]
    func compactMap<Result>(_ transform: (Element) -> Result?) -> [Result]
    func flatMap(_ transform: (Element) -> _Unknown) -> [_Unknown]
    func reduce<Result>(_ initial: Result, _ combine: (Result, Element) -> Result) -> Result
    func sorted(by order: (Element, Element) -> Bool = _) -> [Element]
    func min(by order: (Element, Element) -> Bool = _) -> Element?
    func max(by order: (Element, Element) -> Bool = _) -> Element?
    func enumerated() -> AnySequence<(offset: Int, element: Element)>
    func enumerate() -> AnySequence<(index: Int, element: Element)>
    func reversed() -> AnySequence<Element>
    func dropFirst(_ count: Int = _) -> AnySequence<Element>
    func dropLast(_ count: Int = _) -> AnySequence<Element>
}
extension _Elements where Element == String {
    func joined(separator: String = _) -> String {}
    func joinWithSeparator(_ separator: String) -> String {}
}
extension AnySequence: _Elements { func filter(_ isIncluded: (Element) -> Bool) -> [Element] {} }

struct Array<Element>: _Elements, RangeReplaceableCollection, RandomAccessCollection, MutableCollection {
    typealias _ObjectiveCType = NSArray
    subscript(index: Int) -> Element { get set }
    subscript(bounds: Range<Int>) -> ArraySlice<Element> { get set }
    func filter(_ isIncluded: (Element) -> Bool) -> [Element] {}
    func append(_ element: Element) {}
    func remove(at index: Int) -> Element {}
    func removeFirst() -> Element {}
    func removeLast() -> Element {}
    func popLast() -> Element? {}
}
struct ArraySlice<Element>: _Elements {}
struct ContiguousArray<Element>: _Elements {}
struct Set<Element>: _Elements { typealias _ObjectiveCType = NSSet }
struct Range<Element>: _Elements {}
struct ClosedRange<Element>: _Elements {}
typealias CountableRange<Element> = Range<Element>
typealias CountableClosedRange<Element> = ClosedRange<Element>

struct Dictionary<Key, Value>: _Elements {
    typealias _ObjectiveCType = NSDictionary
    typealias Element = (key: Key, value: Value)
    subscript(key: Key) -> Value? { get set }
    subscript(key: Key, default fallback: Value) -> Value { get set }
    func filter(_ isIncluded: (Element) -> Bool) -> _Unknown {}
    var keys: AnySequence<Key>
    var values: AnySequence<Value>
    func removeValue(forKey key: Key) -> Value? {}
    func mapValues<Result>(_ transform: (Value) -> Result) -> [Key: Result] {}
}

struct String: StringProtocol, RangeReplaceableCollection, Hashable, Comparable, CVarArg, CustomDebugStringConvertible {
    typealias _ObjectiveCType = NSString
    struct Index {}
    struct CharacterView {}
    struct UTF8View {}
    struct UTF16View {}
    struct UnicodeScalarView {}
    init<Value>(_ value: Value)
    var count: Int
    var isEmpty: Bool
    var description: String
    var startIndex: Index
    var endIndex: Index
    var characters: CharacterView
    var utf8: UTF8View
    var utf16: UTF16View
    func lowercased() -> String {}
    func uppercased() -> String {}
    func hasPrefix(_ prefix: String) -> Bool {}
    func hasSuffix(_ suffix: String) -> Bool {}
}

func abs<Number>(_ value: Number) -> Number {}
func min<Value>(_ first: Value, _ second: Value, _ rest: Value...) -> Value {}
func max<Value>(_ first: Value, _ second: Value, _ rest: Value...) -> Value {}
func zip<First, Second>(_ first: [First], _ second: [Second]) -> AnySequence<(First, Second)> {}
func unsafeBitCast<Result>(_ value: Any, to type: Result.Type) -> Result {}
func type<Value>(of value: Value) -> Value.Type {}
